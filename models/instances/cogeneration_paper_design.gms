Variables op1_condenser_temperature, op1_condenser_pressure, op1_condenser_liquid_enthalpy, op1_condenser_evaporation_enthalpy, 
   op1_condenser_liquid_entropy, op1_condenser_evaporation_entropy, op1_steam_flow, op1_pump_pressure, 
   op1_pump_work, op1_pump_power, op1_pump_enthalpy, op1_pump_temperature, op1_drum_pressure, op1_drum_temperature, 
   op1_drum_enthalpy, op1_gt_v943a_a_on, op1_gt_v943a_a_load, op1_gt_v943a_a_power, op1_gt_v943a_a_exhaust_heat, 
   op1_gt_v943a_b_on, op1_gt_v943a_b_load, op1_gt_v943a_b_power, op1_gt_v943a_b_exhaust_heat, op1_gt_v943a_c_on, 
   op1_gt_v943a_c_load, op1_gt_v943a_c_power, op1_gt_v943a_c_exhaust_heat, op1_gt_v942_a_on, op1_gt_v942_a_load, 
   op1_gt_v942_a_power, op1_gt_v942_a_exhaust_heat, op1_gt_v942_b_on, op1_gt_v942_b_load, op1_gt_v942_b_power, 
   op1_gt_v942_b_exhaust_heat, op1_hrsg1_on, op1_burner1_on, op1_burner1_fuel, op1_hrsg1_N2, op1_hrsg1_O2, 
   op1_hrsg1_H2O, op1_hrsg1_CO2, op1_hrsg1_gas_flow, op1_hrsg1_fired_gas_temperature, op1_hrsg1_fired_gas_heat, 
   op1_hrsg1_hot_water_temperature, op1_hrsg1_hot_water_enthalpy, op1_hrsg1_steam_temperature, op1_hrsg1_steam_enthalpy, 
   op1_hrsg1_water_flow, op1_hrsg1_feed_heat, op1_hrsg1_hot_water_heat, op1_hrsg1_vapour_heat, op1_hrsg1_steam_heat, 
   op1_hrsg1_superheater_gas_temperature, op1_hrsg1_superheater_gas_heat, op1_hrsg1_evaporator_gas_temperature, 
   op1_hrsg1_evaporator_gas_heat, op1_hrsg1_stack_gas_temperature, op1_hrsg1_stack_gas_heat, op1_hrsg1_superheater_heat, 
   op1_hrsg1_superheater_hot_end_dt, op1_hrsg1_superheater_cold_end_dt, op1_hrsg1_superheater_mean_dt, 
   op1_hrsg1_superheater_area, op1_hrsg1_evaporator_heat, op1_hrsg1_evaporator_hot_end_dt, op1_hrsg1_evaporator_cold_end_dt, 
   op1_hrsg1_evaporator_mean_dt, op1_hrsg1_evaporator_area, op1_hrsg1_economiser_heat, op1_hrsg1_economiser_hot_end_dt, 
   op1_hrsg1_economiser_cold_end_dt, op1_hrsg1_economiser_mean_dt, op1_hrsg1_economiser_area, op1_hrsg1_delivered_flow, 
   op1_hrsg1_delivered_heat, op1_hrsg2_on, op1_burner2_on, op1_burner2_fuel, op1_hrsg2_N2, op1_hrsg2_O2, 
   op1_hrsg2_H2O, op1_hrsg2_CO2, op1_hrsg2_gas_flow, op1_hrsg2_fired_gas_temperature, op1_hrsg2_fired_gas_heat, 
   op1_hrsg2_hot_water_temperature, op1_hrsg2_hot_water_enthalpy, op1_hrsg2_steam_temperature, op1_hrsg2_steam_enthalpy, 
   op1_hrsg2_water_flow, op1_hrsg2_feed_heat, op1_hrsg2_hot_water_heat, op1_hrsg2_vapour_heat, op1_hrsg2_steam_heat, 
   op1_hrsg2_superheater_gas_temperature, op1_hrsg2_superheater_gas_heat, op1_hrsg2_evaporator_gas_temperature, 
   op1_hrsg2_evaporator_gas_heat, op1_hrsg2_stack_gas_temperature, op1_hrsg2_stack_gas_heat, op1_hrsg2_superheater_heat, 
   op1_hrsg2_superheater_hot_end_dt, op1_hrsg2_superheater_cold_end_dt, op1_hrsg2_superheater_mean_dt, 
   op1_hrsg2_superheater_area, op1_hrsg2_evaporator_heat, op1_hrsg2_evaporator_hot_end_dt, op1_hrsg2_evaporator_cold_end_dt, 
   op1_hrsg2_evaporator_mean_dt, op1_hrsg2_evaporator_area, op1_hrsg2_economiser_heat, op1_hrsg2_economiser_hot_end_dt, 
   op1_hrsg2_economiser_cold_end_dt, op1_hrsg2_economiser_mean_dt, op1_hrsg2_economiser_area, op1_hrsg2_delivered_flow, 
   op1_hrsg2_delivered_heat, op1_injector_water_flow, op1_injector_steam_temperature, op1_injector_steam_enthalpy, 
   op1_injector_steam_heat, op1_pinch_N2, op1_pinch_O2, op1_pinch_H2O, op1_pinch_CO2, op1_pinch_water_enthalpy, 
   op1_extraction_temperature, op1_extraction_pressure, op1_extraction_liquid_enthalpy, op1_extraction_evaporation_enthalpy, 
   op1_extraction_liquid_entropy, op1_extraction_evaporation_entropy, op1_steam_entropy, op1_hp_turbine_isentropic_quality, 
   op1_hp_turbine_isentropic_drop, op1_hp_turbine_quality, op1_hp_turbine_outlet_enthalpy, op1_hp_turbine_drop, 
   op1_hp_turbine_power, op1_hp_turbine_resistance, op1_extraction_onward_flow, op1_lp_turbine_isentropic_quality, 
   op1_lp_turbine_isentropic_drop, op1_lp_turbine_quality, op1_lp_turbine_outlet_enthalpy, op1_lp_turbine_drop, 
   op1_lp_turbine_power, op1_lp_turbine_resistance, op1_condenser_heat, op1_condenser_mean_dt, op1_condenser_area, 
   op1_fuel_heat, op2_condenser_temperature, op2_condenser_pressure, op2_condenser_liquid_enthalpy, op2_condenser_evaporation_enthalpy, 
   op2_condenser_liquid_entropy, op2_condenser_evaporation_entropy, op2_steam_flow, op2_pump_pressure, 
   op2_pump_work, op2_pump_power, op2_pump_enthalpy, op2_pump_temperature, op2_drum_pressure, op2_drum_temperature, 
   op2_drum_enthalpy, op2_gt_v943a_a_on, op2_gt_v943a_a_load, op2_gt_v943a_a_power, op2_gt_v943a_a_exhaust_heat, 
   op2_gt_v943a_b_on, op2_gt_v943a_b_load, op2_gt_v943a_b_power, op2_gt_v943a_b_exhaust_heat, op2_gt_v943a_c_on, 
   op2_gt_v943a_c_load, op2_gt_v943a_c_power, op2_gt_v943a_c_exhaust_heat, op2_gt_v942_a_on, op2_gt_v942_a_load, 
   op2_gt_v942_a_power, op2_gt_v942_a_exhaust_heat, op2_gt_v942_b_on, op2_gt_v942_b_load, op2_gt_v942_b_power, 
   op2_gt_v942_b_exhaust_heat, op2_hrsg1_on, op2_burner1_on, op2_burner1_fuel, op2_hrsg1_N2, op2_hrsg1_O2, 
   op2_hrsg1_H2O, op2_hrsg1_CO2, op2_hrsg1_gas_flow, op2_hrsg1_fired_gas_temperature, op2_hrsg1_fired_gas_heat, 
   op2_hrsg1_hot_water_temperature, op2_hrsg1_hot_water_enthalpy, op2_hrsg1_steam_temperature, op2_hrsg1_steam_enthalpy, 
   op2_hrsg1_water_flow, op2_hrsg1_feed_heat, op2_hrsg1_hot_water_heat, op2_hrsg1_vapour_heat, op2_hrsg1_steam_heat, 
   op2_hrsg1_superheater_gas_temperature, op2_hrsg1_superheater_gas_heat, op2_hrsg1_evaporator_gas_temperature, 
   op2_hrsg1_evaporator_gas_heat, op2_hrsg1_stack_gas_temperature, op2_hrsg1_stack_gas_heat, op2_hrsg1_superheater_heat, 
   op2_hrsg1_superheater_hot_end_dt, op2_hrsg1_superheater_cold_end_dt, op2_hrsg1_superheater_mean_dt, 
   op2_hrsg1_superheater_gas_factor, op2_hrsg1_superheater_steam_factor, op2_hrsg1_superheater_factor, 
   op2_hrsg1_superheater_idle_conductance, op2_hrsg1_superheater_conductance, op2_hrsg1_evaporator_heat, 
   op2_hrsg1_evaporator_hot_end_dt, op2_hrsg1_evaporator_cold_end_dt, op2_hrsg1_evaporator_mean_dt, op2_hrsg1_evaporator_gas_factor, 
   op2_hrsg1_evaporator_idle_conductance, op2_hrsg1_evaporator_conductance, op2_hrsg1_economiser_heat, 
   op2_hrsg1_economiser_hot_end_dt, op2_hrsg1_economiser_cold_end_dt, op2_hrsg1_economiser_mean_dt, op2_hrsg1_economiser_gas_factor, 
   op2_hrsg1_economiser_idle_conductance, op2_hrsg1_economiser_conductance, op2_hrsg1_delivered_flow, 
   op2_hrsg1_delivered_heat, op2_hrsg2_on, op2_burner2_on, op2_burner2_fuel, op2_hrsg2_N2, op2_hrsg2_O2, 
   op2_hrsg2_H2O, op2_hrsg2_CO2, op2_hrsg2_gas_flow, op2_hrsg2_fired_gas_temperature, op2_hrsg2_fired_gas_heat, 
   op2_hrsg2_hot_water_temperature, op2_hrsg2_hot_water_enthalpy, op2_hrsg2_steam_temperature, op2_hrsg2_steam_enthalpy, 
   op2_hrsg2_water_flow, op2_hrsg2_feed_heat, op2_hrsg2_hot_water_heat, op2_hrsg2_vapour_heat, op2_hrsg2_steam_heat, 
   op2_hrsg2_superheater_gas_temperature, op2_hrsg2_superheater_gas_heat, op2_hrsg2_evaporator_gas_temperature, 
   op2_hrsg2_evaporator_gas_heat, op2_hrsg2_stack_gas_temperature, op2_hrsg2_stack_gas_heat, op2_hrsg2_superheater_heat, 
   op2_hrsg2_superheater_hot_end_dt, op2_hrsg2_superheater_cold_end_dt, op2_hrsg2_superheater_mean_dt, 
   op2_hrsg2_superheater_gas_factor, op2_hrsg2_superheater_steam_factor, op2_hrsg2_superheater_factor, 
   op2_hrsg2_superheater_idle_conductance, op2_hrsg2_superheater_conductance, op2_hrsg2_evaporator_heat, 
   op2_hrsg2_evaporator_hot_end_dt, op2_hrsg2_evaporator_cold_end_dt, op2_hrsg2_evaporator_mean_dt, op2_hrsg2_evaporator_gas_factor, 
   op2_hrsg2_evaporator_idle_conductance, op2_hrsg2_evaporator_conductance, op2_hrsg2_economiser_heat, 
   op2_hrsg2_economiser_hot_end_dt, op2_hrsg2_economiser_cold_end_dt, op2_hrsg2_economiser_mean_dt, op2_hrsg2_economiser_gas_factor, 
   op2_hrsg2_economiser_idle_conductance, op2_hrsg2_economiser_conductance, op2_hrsg2_delivered_flow, 
   op2_hrsg2_delivered_heat, op2_injector_water_flow, op2_injector_steam_temperature, op2_injector_steam_enthalpy, 
   op2_injector_steam_heat, op2_pinch_N2, op2_pinch_O2, op2_pinch_H2O, op2_pinch_CO2, op2_pinch_water_enthalpy, 
   op2_extraction_temperature, op2_extraction_pressure, op2_extraction_liquid_enthalpy, op2_extraction_evaporation_enthalpy, 
   op2_extraction_liquid_entropy, op2_extraction_evaporation_entropy, op2_steam_entropy, op2_hp_turbine_isentropic_quality, 
   op2_hp_turbine_isentropic_drop, op2_hp_turbine_quality, op2_hp_turbine_outlet_enthalpy, op2_hp_turbine_flow_ratio, 
   op2_hp_turbine_efficiency, op2_hp_turbine_drop, op2_hp_turbine_power, op2_extraction_onward_flow, 
   op2_lp_turbine_isentropic_quality, op2_lp_turbine_isentropic_drop, op2_lp_turbine_quality, op2_lp_turbine_outlet_enthalpy, 
   op2_lp_turbine_flow_ratio, op2_lp_turbine_efficiency, op2_lp_turbine_drop, op2_lp_turbine_power, op2_condenser_heat, 
   op2_fuel_heat, op3_condenser_temperature, op3_condenser_pressure, op3_condenser_liquid_enthalpy, op3_condenser_evaporation_enthalpy, 
   op3_condenser_liquid_entropy, op3_condenser_evaporation_entropy, op3_steam_flow, op3_pump_pressure, 
   op3_pump_work, op3_pump_power, op3_pump_enthalpy, op3_pump_temperature, op3_drum_pressure, op3_drum_temperature, 
   op3_drum_enthalpy, op3_gt_v943a_a_on, op3_gt_v943a_a_load, op3_gt_v943a_a_power, op3_gt_v943a_a_exhaust_heat, 
   op3_gt_v943a_b_on, op3_gt_v943a_b_load, op3_gt_v943a_b_power, op3_gt_v943a_b_exhaust_heat, op3_gt_v943a_c_on, 
   op3_gt_v943a_c_load, op3_gt_v943a_c_power, op3_gt_v943a_c_exhaust_heat, op3_gt_v942_a_on, op3_gt_v942_a_load, 
   op3_gt_v942_a_power, op3_gt_v942_a_exhaust_heat, op3_gt_v942_b_on, op3_gt_v942_b_load, op3_gt_v942_b_power, 
   op3_gt_v942_b_exhaust_heat, op3_hrsg1_on, op3_burner1_on, op3_burner1_fuel, op3_hrsg1_N2, op3_hrsg1_O2, 
   op3_hrsg1_H2O, op3_hrsg1_CO2, op3_hrsg1_gas_flow, op3_hrsg1_fired_gas_temperature, op3_hrsg1_fired_gas_heat, 
   op3_hrsg1_hot_water_temperature, op3_hrsg1_hot_water_enthalpy, op3_hrsg1_steam_temperature, op3_hrsg1_steam_enthalpy, 
   op3_hrsg1_water_flow, op3_hrsg1_feed_heat, op3_hrsg1_hot_water_heat, op3_hrsg1_vapour_heat, op3_hrsg1_steam_heat, 
   op3_hrsg1_superheater_gas_temperature, op3_hrsg1_superheater_gas_heat, op3_hrsg1_evaporator_gas_temperature, 
   op3_hrsg1_evaporator_gas_heat, op3_hrsg1_stack_gas_temperature, op3_hrsg1_stack_gas_heat, op3_hrsg1_superheater_heat, 
   op3_hrsg1_superheater_hot_end_dt, op3_hrsg1_superheater_cold_end_dt, op3_hrsg1_superheater_mean_dt, 
   op3_hrsg1_superheater_gas_factor, op3_hrsg1_superheater_steam_factor, op3_hrsg1_superheater_factor, 
   op3_hrsg1_superheater_idle_conductance, op3_hrsg1_superheater_conductance, op3_hrsg1_evaporator_heat, 
   op3_hrsg1_evaporator_hot_end_dt, op3_hrsg1_evaporator_cold_end_dt, op3_hrsg1_evaporator_mean_dt, op3_hrsg1_evaporator_gas_factor, 
   op3_hrsg1_evaporator_idle_conductance, op3_hrsg1_evaporator_conductance, op3_hrsg1_economiser_heat, 
   op3_hrsg1_economiser_hot_end_dt, op3_hrsg1_economiser_cold_end_dt, op3_hrsg1_economiser_mean_dt, op3_hrsg1_economiser_gas_factor, 
   op3_hrsg1_economiser_idle_conductance, op3_hrsg1_economiser_conductance, op3_hrsg1_delivered_flow, 
   op3_hrsg1_delivered_heat, op3_hrsg2_on, op3_burner2_on, op3_burner2_fuel, op3_hrsg2_N2, op3_hrsg2_O2, 
   op3_hrsg2_H2O, op3_hrsg2_CO2, op3_hrsg2_gas_flow, op3_hrsg2_fired_gas_temperature, op3_hrsg2_fired_gas_heat, 
   op3_hrsg2_hot_water_temperature, op3_hrsg2_hot_water_enthalpy, op3_hrsg2_steam_temperature, op3_hrsg2_steam_enthalpy, 
   op3_hrsg2_water_flow, op3_hrsg2_feed_heat, op3_hrsg2_hot_water_heat, op3_hrsg2_vapour_heat, op3_hrsg2_steam_heat, 
   op3_hrsg2_superheater_gas_temperature, op3_hrsg2_superheater_gas_heat, op3_hrsg2_evaporator_gas_temperature, 
   op3_hrsg2_evaporator_gas_heat, op3_hrsg2_stack_gas_temperature, op3_hrsg2_stack_gas_heat, op3_hrsg2_superheater_heat, 
   op3_hrsg2_superheater_hot_end_dt, op3_hrsg2_superheater_cold_end_dt, op3_hrsg2_superheater_mean_dt, 
   op3_hrsg2_superheater_gas_factor, op3_hrsg2_superheater_steam_factor, op3_hrsg2_superheater_factor, 
   op3_hrsg2_superheater_idle_conductance, op3_hrsg2_superheater_conductance, op3_hrsg2_evaporator_heat, 
   op3_hrsg2_evaporator_hot_end_dt, op3_hrsg2_evaporator_cold_end_dt, op3_hrsg2_evaporator_mean_dt, op3_hrsg2_evaporator_gas_factor, 
   op3_hrsg2_evaporator_idle_conductance, op3_hrsg2_evaporator_conductance, op3_hrsg2_economiser_heat, 
   op3_hrsg2_economiser_hot_end_dt, op3_hrsg2_economiser_cold_end_dt, op3_hrsg2_economiser_mean_dt, op3_hrsg2_economiser_gas_factor, 
   op3_hrsg2_economiser_idle_conductance, op3_hrsg2_economiser_conductance, op3_hrsg2_delivered_flow, 
   op3_hrsg2_delivered_heat, op3_injector_water_flow, op3_injector_steam_temperature, op3_injector_steam_enthalpy, 
   op3_injector_steam_heat, op3_pinch_N2, op3_pinch_O2, op3_pinch_H2O, op3_pinch_CO2, op3_pinch_water_enthalpy, 
   op3_extraction_temperature, op3_extraction_pressure, op3_extraction_liquid_enthalpy, op3_extraction_evaporation_enthalpy, 
   op3_extraction_liquid_entropy, op3_extraction_evaporation_entropy, op3_steam_entropy, op3_hp_turbine_isentropic_quality, 
   op3_hp_turbine_isentropic_drop, op3_hp_turbine_quality, op3_hp_turbine_outlet_enthalpy, op3_hp_turbine_flow_ratio, 
   op3_hp_turbine_efficiency, op3_hp_turbine_drop, op3_hp_turbine_power, op3_extraction_onward_flow, 
   op3_lp_turbine_isentropic_quality, op3_lp_turbine_isentropic_drop, op3_lp_turbine_quality, op3_lp_turbine_outlet_enthalpy, 
   op3_lp_turbine_flow_ratio, op3_lp_turbine_efficiency, op3_lp_turbine_drop, op3_lp_turbine_power, op3_condenser_heat, 
   op3_fuel_heat, op4_condenser_temperature, op4_condenser_pressure, op4_condenser_liquid_enthalpy, op4_condenser_evaporation_enthalpy, 
   op4_condenser_liquid_entropy, op4_condenser_evaporation_entropy, op4_steam_flow, op4_pump_pressure, 
   op4_pump_work, op4_pump_power, op4_pump_enthalpy, op4_pump_temperature, op4_drum_pressure, op4_drum_temperature, 
   op4_drum_enthalpy, op4_gt_v943a_a_on, op4_gt_v943a_a_load, op4_gt_v943a_a_power, op4_gt_v943a_a_exhaust_heat, 
   op4_gt_v943a_b_on, op4_gt_v943a_b_load, op4_gt_v943a_b_power, op4_gt_v943a_b_exhaust_heat, op4_gt_v943a_c_on, 
   op4_gt_v943a_c_load, op4_gt_v943a_c_power, op4_gt_v943a_c_exhaust_heat, op4_gt_v942_a_on, op4_gt_v942_a_load, 
   op4_gt_v942_a_power, op4_gt_v942_a_exhaust_heat, op4_gt_v942_b_on, op4_gt_v942_b_load, op4_gt_v942_b_power, 
   op4_gt_v942_b_exhaust_heat, op4_hrsg1_on, op4_burner1_on, op4_burner1_fuel, op4_hrsg1_N2, op4_hrsg1_O2, 
   op4_hrsg1_H2O, op4_hrsg1_CO2, op4_hrsg1_gas_flow, op4_hrsg1_fired_gas_temperature, op4_hrsg1_fired_gas_heat, 
   op4_hrsg1_hot_water_temperature, op4_hrsg1_hot_water_enthalpy, op4_hrsg1_steam_temperature, op4_hrsg1_steam_enthalpy, 
   op4_hrsg1_water_flow, op4_hrsg1_feed_heat, op4_hrsg1_hot_water_heat, op4_hrsg1_vapour_heat, op4_hrsg1_steam_heat, 
   op4_hrsg1_superheater_gas_temperature, op4_hrsg1_superheater_gas_heat, op4_hrsg1_evaporator_gas_temperature, 
   op4_hrsg1_evaporator_gas_heat, op4_hrsg1_stack_gas_temperature, op4_hrsg1_stack_gas_heat, op4_hrsg1_superheater_heat, 
   op4_hrsg1_superheater_hot_end_dt, op4_hrsg1_superheater_cold_end_dt, op4_hrsg1_superheater_mean_dt, 
   op4_hrsg1_superheater_gas_factor, op4_hrsg1_superheater_steam_factor, op4_hrsg1_superheater_factor, 
   op4_hrsg1_superheater_idle_conductance, op4_hrsg1_superheater_conductance, op4_hrsg1_evaporator_heat, 
   op4_hrsg1_evaporator_hot_end_dt, op4_hrsg1_evaporator_cold_end_dt, op4_hrsg1_evaporator_mean_dt, op4_hrsg1_evaporator_gas_factor, 
   op4_hrsg1_evaporator_idle_conductance, op4_hrsg1_evaporator_conductance, op4_hrsg1_economiser_heat, 
   op4_hrsg1_economiser_hot_end_dt, op4_hrsg1_economiser_cold_end_dt, op4_hrsg1_economiser_mean_dt, op4_hrsg1_economiser_gas_factor, 
   op4_hrsg1_economiser_idle_conductance, op4_hrsg1_economiser_conductance, op4_hrsg1_delivered_flow, 
   op4_hrsg1_delivered_heat, op4_hrsg2_on, op4_burner2_on, op4_burner2_fuel, op4_hrsg2_N2, op4_hrsg2_O2, 
   op4_hrsg2_H2O, op4_hrsg2_CO2, op4_hrsg2_gas_flow, op4_hrsg2_fired_gas_temperature, op4_hrsg2_fired_gas_heat, 
   op4_hrsg2_hot_water_temperature, op4_hrsg2_hot_water_enthalpy, op4_hrsg2_steam_temperature, op4_hrsg2_steam_enthalpy, 
   op4_hrsg2_water_flow, op4_hrsg2_feed_heat, op4_hrsg2_hot_water_heat, op4_hrsg2_vapour_heat, op4_hrsg2_steam_heat, 
   op4_hrsg2_superheater_gas_temperature, op4_hrsg2_superheater_gas_heat, op4_hrsg2_evaporator_gas_temperature, 
   op4_hrsg2_evaporator_gas_heat, op4_hrsg2_stack_gas_temperature, op4_hrsg2_stack_gas_heat, op4_hrsg2_superheater_heat, 
   op4_hrsg2_superheater_hot_end_dt, op4_hrsg2_superheater_cold_end_dt, op4_hrsg2_superheater_mean_dt, 
   op4_hrsg2_superheater_gas_factor, op4_hrsg2_superheater_steam_factor, op4_hrsg2_superheater_factor, 
   op4_hrsg2_superheater_idle_conductance, op4_hrsg2_superheater_conductance, op4_hrsg2_evaporator_heat, 
   op4_hrsg2_evaporator_hot_end_dt, op4_hrsg2_evaporator_cold_end_dt, op4_hrsg2_evaporator_mean_dt, op4_hrsg2_evaporator_gas_factor, 
   op4_hrsg2_evaporator_idle_conductance, op4_hrsg2_evaporator_conductance, op4_hrsg2_economiser_heat, 
   op4_hrsg2_economiser_hot_end_dt, op4_hrsg2_economiser_cold_end_dt, op4_hrsg2_economiser_mean_dt, op4_hrsg2_economiser_gas_factor, 
   op4_hrsg2_economiser_idle_conductance, op4_hrsg2_economiser_conductance, op4_hrsg2_delivered_flow, 
   op4_hrsg2_delivered_heat, op4_injector_water_flow, op4_injector_steam_temperature, op4_injector_steam_enthalpy, 
   op4_injector_steam_heat, op4_pinch_N2, op4_pinch_O2, op4_pinch_H2O, op4_pinch_CO2, op4_pinch_water_enthalpy, 
   op4_extraction_temperature, op4_extraction_pressure, op4_extraction_liquid_enthalpy, op4_extraction_evaporation_enthalpy, 
   op4_extraction_liquid_entropy, op4_extraction_evaporation_entropy, op4_steam_entropy, op4_hp_turbine_isentropic_quality, 
   op4_hp_turbine_isentropic_drop, op4_hp_turbine_quality, op4_hp_turbine_outlet_enthalpy, op4_hp_turbine_flow_ratio, 
   op4_hp_turbine_efficiency, op4_hp_turbine_drop, op4_hp_turbine_power, op4_extraction_onward_flow, 
   op4_lp_turbine_isentropic_quality, op4_lp_turbine_isentropic_drop, op4_lp_turbine_quality, op4_lp_turbine_outlet_enthalpy, 
   op4_lp_turbine_flow_ratio, op4_lp_turbine_efficiency, op4_lp_turbine_drop, op4_lp_turbine_power, op4_condenser_heat, 
   op4_fuel_heat, plant_gt_v943a_a_built, plant_gt_v943a_b_built, plant_gt_v943a_c_built, plant_gt_v942_a_built, 
   plant_gt_v942_b_built, plant_burner1_built, plant_burner2_built, plant_equipment_cost, plant_fuel_cost, 
   objvar;
Positive Variables op1_gt_v943a_a_load, op1_gt_v943a_a_power, op1_gt_v943a_a_exhaust_heat, op1_gt_v943a_b_load, 
   op1_gt_v943a_b_power, op1_gt_v943a_b_exhaust_heat, op1_gt_v943a_c_load, op1_gt_v943a_c_power, op1_gt_v943a_c_exhaust_heat, 
   op1_gt_v942_a_load, op1_gt_v942_a_power, op1_gt_v942_a_exhaust_heat, op1_gt_v942_b_load, op1_gt_v942_b_power, 
   op1_gt_v942_b_exhaust_heat, op1_burner1_fuel, op1_hrsg1_delivered_flow, op1_hrsg1_delivered_heat, 
   op1_burner2_fuel, op1_hrsg2_delivered_flow, op1_hrsg2_delivered_heat, op1_injector_water_flow, op1_pinch_N2, 
   op1_pinch_O2, op1_pinch_H2O, op1_pinch_CO2, op1_hp_turbine_power, op1_lp_turbine_power, op1_fuel_heat, 
   op2_gt_v943a_a_load, op2_gt_v943a_a_power, op2_gt_v943a_a_exhaust_heat, op2_gt_v943a_b_load, op2_gt_v943a_b_power, 
   op2_gt_v943a_b_exhaust_heat, op2_gt_v943a_c_load, op2_gt_v943a_c_power, op2_gt_v943a_c_exhaust_heat, 
   op2_gt_v942_a_load, op2_gt_v942_a_power, op2_gt_v942_a_exhaust_heat, op2_gt_v942_b_load, op2_gt_v942_b_power, 
   op2_gt_v942_b_exhaust_heat, op2_burner1_fuel, op2_hrsg1_delivered_flow, op2_hrsg1_delivered_heat, 
   op2_burner2_fuel, op2_hrsg2_delivered_flow, op2_hrsg2_delivered_heat, op2_injector_water_flow, op2_pinch_N2, 
   op2_pinch_O2, op2_pinch_H2O, op2_pinch_CO2, op2_hp_turbine_power, op2_lp_turbine_power, op2_fuel_heat, 
   op3_gt_v943a_a_load, op3_gt_v943a_a_power, op3_gt_v943a_a_exhaust_heat, op3_gt_v943a_b_load, op3_gt_v943a_b_power, 
   op3_gt_v943a_b_exhaust_heat, op3_gt_v943a_c_load, op3_gt_v943a_c_power, op3_gt_v943a_c_exhaust_heat, 
   op3_gt_v942_a_load, op3_gt_v942_a_power, op3_gt_v942_a_exhaust_heat, op3_gt_v942_b_load, op3_gt_v942_b_power, 
   op3_gt_v942_b_exhaust_heat, op3_burner1_fuel, op3_hrsg1_delivered_flow, op3_hrsg1_delivered_heat, 
   op3_burner2_fuel, op3_hrsg2_delivered_flow, op3_hrsg2_delivered_heat, op3_injector_water_flow, op3_pinch_N2, 
   op3_pinch_O2, op3_pinch_H2O, op3_pinch_CO2, op3_hp_turbine_power, op3_lp_turbine_power, op3_fuel_heat, 
   op4_gt_v943a_a_load, op4_gt_v943a_a_power, op4_gt_v943a_a_exhaust_heat, op4_gt_v943a_b_load, op4_gt_v943a_b_power, 
   op4_gt_v943a_b_exhaust_heat, op4_gt_v943a_c_load, op4_gt_v943a_c_power, op4_gt_v943a_c_exhaust_heat, 
   op4_gt_v942_a_load, op4_gt_v942_a_power, op4_gt_v942_a_exhaust_heat, op4_gt_v942_b_load, op4_gt_v942_b_power, 
   op4_gt_v942_b_exhaust_heat, op4_burner1_fuel, op4_hrsg1_delivered_flow, op4_hrsg1_delivered_heat, 
   op4_burner2_fuel, op4_hrsg2_delivered_flow, op4_hrsg2_delivered_heat, op4_injector_water_flow, op4_pinch_N2, 
   op4_pinch_O2, op4_pinch_H2O, op4_pinch_CO2, op4_hp_turbine_power, op4_lp_turbine_power, op4_fuel_heat, 
   plant_equipment_cost, plant_fuel_cost;
Binary Variables op1_gt_v943a_a_on, op1_gt_v943a_b_on, op1_gt_v943a_c_on, op1_gt_v942_a_on, op1_gt_v942_b_on, 
   op1_hrsg1_on, op1_burner1_on, op1_hrsg2_on, op1_burner2_on, op2_gt_v943a_a_on, op2_gt_v943a_b_on, 
   op2_gt_v943a_c_on, op2_gt_v942_a_on, op2_gt_v942_b_on, op2_hrsg1_on, op2_burner1_on, op2_hrsg2_on, 
   op2_burner2_on, op3_gt_v943a_a_on, op3_gt_v943a_b_on, op3_gt_v943a_c_on, op3_gt_v942_a_on, op3_gt_v942_b_on, 
   op3_hrsg1_on, op3_burner1_on, op3_hrsg2_on, op3_burner2_on, op4_gt_v943a_a_on, op4_gt_v943a_b_on, 
   op4_gt_v943a_c_on, op4_gt_v942_a_on, op4_gt_v942_b_on, op4_hrsg1_on, op4_burner1_on, op4_hrsg2_on, 
   op4_burner2_on, plant_gt_v943a_a_built, plant_gt_v943a_b_built, plant_gt_v943a_c_built, plant_gt_v942_a_built, 
   plant_gt_v942_b_built, plant_burner1_built, plant_burner2_built;
Equations op1_condenser_pressure_def, op1_condenser_liquid_enthalpy_def, op1_condenser_evaporation_enthalpy_def, 
   op1_condenser_liquid_entropy_def, op1_condenser_evaporation_entropy_def, op1_pump_work_def, op1_pump_power_def, 
   op1_pump_enthalpy_def, op1_pump_temperature_def, op1_drum_pressure_def, op1_drum_temperature_def, 
   op1_drum_enthalpy_def, op1_gt_v943a_a_load_needs_on, op1_gt_v943a_a_power_def, op1_gt_v943a_a_exhaust_heat_def, 
   op1_gt_v943a_b_load_needs_on, op1_gt_v943a_b_power_def, op1_gt_v943a_b_exhaust_heat_def, op1_gt_v943a_c_load_needs_on, 
   op1_gt_v943a_c_power_def, op1_gt_v943a_c_exhaust_heat_def, op1_gt_v942_a_load_needs_on, op1_gt_v942_a_power_def, 
   op1_gt_v942_a_exhaust_heat_def, op1_gt_v942_b_load_needs_on, op1_gt_v942_b_power_def, op1_gt_v942_b_exhaust_heat_def, 
   op1_gt_v943a_c_on_after_twin, op1_gt_v943a_c_load_after_twin, op1_hrsg1_needs_a_turbine, op1_hrsg1_follows_turbine1, 
   op1_hrsg1_follows_turbine2, op1_hrsg1_follows_turbine3, op1_burner1_needs_gas, op1_burner1_least_fuel, 
   op1_burner1_most_fuel, op1_hrsg1_N2_def, op1_hrsg1_O2_def, op1_hrsg1_H2O_def, op1_hrsg1_CO2_def, op1_hrsg1_gas_flow_def, 
   op1_hrsg1_fired_gas_heat_def, op1_hrsg1_gas_supply, op1_hrsg1_no_steaming, op1_hrsg1_hot_water_enthalpy_def, 
   op1_hrsg1_steam_enthalpy_def, op1_hrsg1_feed_heat_def, op1_hrsg1_hot_water_heat_def, op1_hrsg1_vapour_heat_def, 
   op1_hrsg1_steam_heat_def, op1_hrsg1_superheater_gas_heat_def, op1_hrsg1_evaporator_gas_heat_def, op1_hrsg1_stack_gas_heat_def, 
   op1_hrsg1_superheater_heat_def, op1_hrsg1_superheater_gas_balance, op1_hrsg1_superheater_hot_end_dt_def, 
   op1_hrsg1_superheater_cold_end_dt_def, op1_hrsg1_superheater_ends_differ, op1_hrsg1_superheater_log_mean, 
   op1_hrsg1_superheater_transfer, op1_hrsg1_evaporator_heat_def, op1_hrsg1_evaporator_gas_balance, op1_hrsg1_evaporator_hot_end_dt_def, 
   op1_hrsg1_evaporator_cold_end_dt_def, op1_hrsg1_evaporator_log_mean, op1_hrsg1_evaporator_transfer, 
   op1_hrsg1_economiser_heat_def, op1_hrsg1_economiser_gas_balance, op1_hrsg1_economiser_hot_end_dt_def, 
   op1_hrsg1_economiser_cold_end_dt_def, op1_hrsg1_economiser_log_mean, op1_hrsg1_economiser_transfer, 
   op1_hrsg1_delivered_flow_def, op1_hrsg1_delivered_heat_def, op1_hrsg2_needs_a_turbine, op1_hrsg2_follows_turbine1, 
   op1_hrsg2_follows_turbine2, op1_burner2_needs_gas, op1_burner2_least_fuel, op1_burner2_most_fuel, 
   op1_hrsg2_N2_def, op1_hrsg2_O2_def, op1_hrsg2_H2O_def, op1_hrsg2_CO2_def, op1_hrsg2_gas_flow_def, 
   op1_hrsg2_fired_gas_heat_def, op1_hrsg2_gas_supply, op1_hrsg2_no_steaming, op1_hrsg2_hot_water_enthalpy_def, 
   op1_hrsg2_steam_enthalpy_def, op1_hrsg2_feed_heat_def, op1_hrsg2_hot_water_heat_def, op1_hrsg2_vapour_heat_def, 
   op1_hrsg2_steam_heat_def, op1_hrsg2_superheater_gas_heat_def, op1_hrsg2_evaporator_gas_heat_def, op1_hrsg2_stack_gas_heat_def, 
   op1_hrsg2_superheater_heat_def, op1_hrsg2_superheater_gas_balance, op1_hrsg2_superheater_hot_end_dt_def, 
   op1_hrsg2_superheater_cold_end_dt_def, op1_hrsg2_superheater_ends_differ, op1_hrsg2_superheater_log_mean, 
   op1_hrsg2_superheater_transfer, op1_hrsg2_evaporator_heat_def, op1_hrsg2_evaporator_gas_balance, op1_hrsg2_evaporator_hot_end_dt_def, 
   op1_hrsg2_evaporator_cold_end_dt_def, op1_hrsg2_evaporator_log_mean, op1_hrsg2_evaporator_transfer, 
   op1_hrsg2_economiser_heat_def, op1_hrsg2_economiser_gas_balance, op1_hrsg2_economiser_hot_end_dt_def, 
   op1_hrsg2_economiser_cold_end_dt_def, op1_hrsg2_economiser_log_mean, op1_hrsg2_economiser_transfer, 
   op1_hrsg2_delivered_flow_def, op1_hrsg2_delivered_heat_def, op1_injector_mass_balance, op1_injector_steam_enthalpy_def, 
   op1_injector_steam_heat_def, op1_injector_energy_balance, op1_pinch_N2_def, op1_pinch_O2_def, op1_pinch_H2O_def, 
   op1_pinch_CO2_def, op1_pinch_water_enthalpy_def, op1_pinch_heat_above, op1_extraction_pressure_def, 
   op1_extraction_liquid_enthalpy_def, op1_extraction_evaporation_enthalpy_def, op1_extraction_liquid_entropy_def, 
   op1_extraction_evaporation_entropy_def, op1_steam_entropy_def, op1_hp_turbine_isentropic_expansion, 
   op1_hp_turbine_isentropic_drop_def, op1_hp_turbine_outlet_enthalpy_def, op1_hp_turbine_drop_def, op1_hp_turbine_expansion, 
   op1_hp_turbine_power_def, op1_hp_turbine_stodola, op1_extraction_onward_flow_def, op1_lp_turbine_isentropic_expansion, 
   op1_lp_turbine_isentropic_drop_def, op1_lp_turbine_outlet_enthalpy_def, op1_lp_turbine_drop_def, op1_lp_turbine_expansion, 
   op1_lp_turbine_power_def, op1_lp_turbine_stodola, op1_condenser_heat_def, op1_condenser_mean_dt_def, 
   op1_condenser_transfer, op1_power_demand, op1_fuel_heat_def, op2_condenser_pressure_def, op2_condenser_liquid_enthalpy_def, 
   op2_condenser_evaporation_enthalpy_def, op2_condenser_liquid_entropy_def, op2_condenser_evaporation_entropy_def, 
   op2_pump_work_def, op2_pump_power_def, op2_pump_enthalpy_def, op2_pump_temperature_def, op2_drum_pressure_def, 
   op2_drum_temperature_def, op2_drum_enthalpy_def, op2_gt_v943a_a_load_needs_on, op2_gt_v943a_a_power_def, 
   op2_gt_v943a_a_exhaust_heat_def, op2_gt_v943a_b_load_needs_on, op2_gt_v943a_b_power_def, op2_gt_v943a_b_exhaust_heat_def, 
   op2_gt_v943a_c_load_needs_on, op2_gt_v943a_c_power_def, op2_gt_v943a_c_exhaust_heat_def, op2_gt_v942_a_load_needs_on, 
   op2_gt_v942_a_power_def, op2_gt_v942_a_exhaust_heat_def, op2_gt_v942_b_load_needs_on, op2_gt_v942_b_power_def, 
   op2_gt_v942_b_exhaust_heat_def, op2_gt_v943a_c_on_after_twin, op2_gt_v943a_c_load_after_twin, op2_hrsg1_needs_a_turbine, 
   op2_hrsg1_follows_turbine1, op2_hrsg1_follows_turbine2, op2_hrsg1_follows_turbine3, op2_burner1_needs_gas, 
   op2_burner1_least_fuel, op2_burner1_most_fuel, op2_hrsg1_N2_def, op2_hrsg1_O2_def, op2_hrsg1_H2O_def, 
   op2_hrsg1_CO2_def, op2_hrsg1_gas_flow_def, op2_hrsg1_fired_gas_heat_def, op2_hrsg1_gas_supply, op2_hrsg1_no_steaming, 
   op2_hrsg1_hot_water_enthalpy_def, op2_hrsg1_steam_enthalpy_def, op2_hrsg1_feed_heat_def, op2_hrsg1_hot_water_heat_def, 
   op2_hrsg1_vapour_heat_def, op2_hrsg1_steam_heat_def, op2_hrsg1_superheater_gas_heat_def, op2_hrsg1_evaporator_gas_heat_def, 
   op2_hrsg1_stack_gas_heat_def, op2_hrsg1_superheater_heat_def, op2_hrsg1_superheater_gas_balance, op2_hrsg1_superheater_hot_end_dt_def, 
   op2_hrsg1_superheater_cold_end_dt_def, op2_hrsg1_superheater_ends_differ, op2_hrsg1_superheater_log_mean, 
   op2_hrsg1_superheater_gas_factor_def, op2_hrsg1_superheater_least_gas_factor, op2_hrsg1_superheater_most_gas_factor, 
   op2_hrsg1_superheater_steam_factor_def, op2_hrsg1_superheater_least_steam_factor, op2_hrsg1_superheater_most_steam_factor, 
   op2_hrsg1_superheater_factor_def, op2_hrsg1_superheater_idle_above, op2_hrsg1_superheater_idle_below, 
   op2_hrsg1_superheater_conductance_def, op2_hrsg1_superheater_transfer, op2_hrsg1_evaporator_heat_def, 
   op2_hrsg1_evaporator_gas_balance, op2_hrsg1_evaporator_hot_end_dt_def, op2_hrsg1_evaporator_cold_end_dt_def, 
   op2_hrsg1_evaporator_log_mean, op2_hrsg1_evaporator_gas_factor_def, op2_hrsg1_evaporator_least_gas_factor, 
   op2_hrsg1_evaporator_most_gas_factor, op2_hrsg1_evaporator_idle_above, op2_hrsg1_evaporator_idle_below, 
   op2_hrsg1_evaporator_conductance_def, op2_hrsg1_evaporator_transfer, op2_hrsg1_economiser_heat_def, 
   op2_hrsg1_economiser_gas_balance, op2_hrsg1_economiser_hot_end_dt_def, op2_hrsg1_economiser_cold_end_dt_def, 
   op2_hrsg1_economiser_log_mean, op2_hrsg1_economiser_gas_factor_def, op2_hrsg1_economiser_least_gas_factor, 
   op2_hrsg1_economiser_most_gas_factor, op2_hrsg1_economiser_idle_above, op2_hrsg1_economiser_idle_below, 
   op2_hrsg1_economiser_conductance_def, op2_hrsg1_economiser_transfer, op2_hrsg1_delivered_flow_def, 
   op2_hrsg1_delivered_heat_def, op2_hrsg2_needs_a_turbine, op2_hrsg2_follows_turbine1, op2_hrsg2_follows_turbine2, 
   op2_burner2_needs_gas, op2_burner2_least_fuel, op2_burner2_most_fuel, op2_hrsg2_N2_def, op2_hrsg2_O2_def, 
   op2_hrsg2_H2O_def, op2_hrsg2_CO2_def, op2_hrsg2_gas_flow_def, op2_hrsg2_fired_gas_heat_def, op2_hrsg2_gas_supply, 
   op2_hrsg2_no_steaming, op2_hrsg2_hot_water_enthalpy_def, op2_hrsg2_steam_enthalpy_def, op2_hrsg2_feed_heat_def, 
   op2_hrsg2_hot_water_heat_def, op2_hrsg2_vapour_heat_def, op2_hrsg2_steam_heat_def, op2_hrsg2_superheater_gas_heat_def, 
   op2_hrsg2_evaporator_gas_heat_def, op2_hrsg2_stack_gas_heat_def, op2_hrsg2_superheater_heat_def, op2_hrsg2_superheater_gas_balance, 
   op2_hrsg2_superheater_hot_end_dt_def, op2_hrsg2_superheater_cold_end_dt_def, op2_hrsg2_superheater_ends_differ, 
   op2_hrsg2_superheater_log_mean, op2_hrsg2_superheater_gas_factor_def, op2_hrsg2_superheater_least_gas_factor, 
   op2_hrsg2_superheater_most_gas_factor, op2_hrsg2_superheater_steam_factor_def, op2_hrsg2_superheater_least_steam_factor, 
   op2_hrsg2_superheater_most_steam_factor, op2_hrsg2_superheater_factor_def, op2_hrsg2_superheater_idle_above, 
   op2_hrsg2_superheater_idle_below, op2_hrsg2_superheater_conductance_def, op2_hrsg2_superheater_transfer, 
   op2_hrsg2_evaporator_heat_def, op2_hrsg2_evaporator_gas_balance, op2_hrsg2_evaporator_hot_end_dt_def, 
   op2_hrsg2_evaporator_cold_end_dt_def, op2_hrsg2_evaporator_log_mean, op2_hrsg2_evaporator_gas_factor_def, 
   op2_hrsg2_evaporator_least_gas_factor, op2_hrsg2_evaporator_most_gas_factor, op2_hrsg2_evaporator_idle_above, 
   op2_hrsg2_evaporator_idle_below, op2_hrsg2_evaporator_conductance_def, op2_hrsg2_evaporator_transfer, 
   op2_hrsg2_economiser_heat_def, op2_hrsg2_economiser_gas_balance, op2_hrsg2_economiser_hot_end_dt_def, 
   op2_hrsg2_economiser_cold_end_dt_def, op2_hrsg2_economiser_log_mean, op2_hrsg2_economiser_gas_factor_def, 
   op2_hrsg2_economiser_least_gas_factor, op2_hrsg2_economiser_most_gas_factor, op2_hrsg2_economiser_idle_above, 
   op2_hrsg2_economiser_idle_below, op2_hrsg2_economiser_conductance_def, op2_hrsg2_economiser_transfer, 
   op2_hrsg2_delivered_flow_def, op2_hrsg2_delivered_heat_def, op2_injector_mass_balance, op2_injector_steam_enthalpy_def, 
   op2_injector_steam_heat_def, op2_injector_energy_balance, op2_pinch_N2_def, op2_pinch_O2_def, op2_pinch_H2O_def, 
   op2_pinch_CO2_def, op2_pinch_water_enthalpy_def, op2_pinch_heat_above, op2_extraction_pressure_def, 
   op2_extraction_liquid_enthalpy_def, op2_extraction_evaporation_enthalpy_def, op2_extraction_liquid_entropy_def, 
   op2_extraction_evaporation_entropy_def, op2_steam_entropy_def, op2_hp_turbine_isentropic_expansion, 
   op2_hp_turbine_isentropic_drop_def, op2_hp_turbine_outlet_enthalpy_def, op2_hp_turbine_flow_ratio_def, 
   op2_hp_turbine_efficiency_def, op2_hp_turbine_drop_def, op2_hp_turbine_expansion, op2_hp_turbine_power_def, 
   op2_hp_turbine_stodola, op2_extraction_onward_flow_def, op2_lp_turbine_isentropic_expansion, op2_lp_turbine_isentropic_drop_def, 
   op2_lp_turbine_outlet_enthalpy_def, op2_lp_turbine_flow_ratio_def, op2_lp_turbine_constant_wetness, 
   op2_lp_turbine_efficiency_def, op2_lp_turbine_drop_def, op2_lp_turbine_expansion, op2_lp_turbine_power_def, 
   op2_lp_turbine_stodola, op2_condenser_heat_def, op2_power_demand, op2_fuel_heat_def, op3_condenser_pressure_def, 
   op3_condenser_liquid_enthalpy_def, op3_condenser_evaporation_enthalpy_def, op3_condenser_liquid_entropy_def, 
   op3_condenser_evaporation_entropy_def, op3_pump_work_def, op3_pump_power_def, op3_pump_enthalpy_def, 
   op3_pump_temperature_def, op3_drum_pressure_def, op3_drum_temperature_def, op3_drum_enthalpy_def, 
   op3_gt_v943a_a_load_needs_on, op3_gt_v943a_a_power_def, op3_gt_v943a_a_exhaust_heat_def, op3_gt_v943a_b_load_needs_on, 
   op3_gt_v943a_b_power_def, op3_gt_v943a_b_exhaust_heat_def, op3_gt_v943a_c_load_needs_on, op3_gt_v943a_c_power_def, 
   op3_gt_v943a_c_exhaust_heat_def, op3_gt_v942_a_load_needs_on, op3_gt_v942_a_power_def, op3_gt_v942_a_exhaust_heat_def, 
   op3_gt_v942_b_load_needs_on, op3_gt_v942_b_power_def, op3_gt_v942_b_exhaust_heat_def, op3_gt_v943a_c_on_after_twin, 
   op3_gt_v943a_c_load_after_twin, op3_hrsg1_needs_a_turbine, op3_hrsg1_follows_turbine1, op3_hrsg1_follows_turbine2, 
   op3_hrsg1_follows_turbine3, op3_burner1_needs_gas, op3_burner1_least_fuel, op3_burner1_most_fuel, 
   op3_hrsg1_N2_def, op3_hrsg1_O2_def, op3_hrsg1_H2O_def, op3_hrsg1_CO2_def, op3_hrsg1_gas_flow_def, 
   op3_hrsg1_fired_gas_heat_def, op3_hrsg1_gas_supply, op3_hrsg1_no_steaming, op3_hrsg1_hot_water_enthalpy_def, 
   op3_hrsg1_steam_enthalpy_def, op3_hrsg1_feed_heat_def, op3_hrsg1_hot_water_heat_def, op3_hrsg1_vapour_heat_def, 
   op3_hrsg1_steam_heat_def, op3_hrsg1_superheater_gas_heat_def, op3_hrsg1_evaporator_gas_heat_def, op3_hrsg1_stack_gas_heat_def, 
   op3_hrsg1_superheater_heat_def, op3_hrsg1_superheater_gas_balance, op3_hrsg1_superheater_hot_end_dt_def, 
   op3_hrsg1_superheater_cold_end_dt_def, op3_hrsg1_superheater_ends_differ, op3_hrsg1_superheater_log_mean, 
   op3_hrsg1_superheater_gas_factor_def, op3_hrsg1_superheater_least_gas_factor, op3_hrsg1_superheater_most_gas_factor, 
   op3_hrsg1_superheater_steam_factor_def, op3_hrsg1_superheater_least_steam_factor, op3_hrsg1_superheater_most_steam_factor, 
   op3_hrsg1_superheater_factor_def, op3_hrsg1_superheater_idle_above, op3_hrsg1_superheater_idle_below, 
   op3_hrsg1_superheater_conductance_def, op3_hrsg1_superheater_transfer, op3_hrsg1_evaporator_heat_def, 
   op3_hrsg1_evaporator_gas_balance, op3_hrsg1_evaporator_hot_end_dt_def, op3_hrsg1_evaporator_cold_end_dt_def, 
   op3_hrsg1_evaporator_log_mean, op3_hrsg1_evaporator_gas_factor_def, op3_hrsg1_evaporator_least_gas_factor, 
   op3_hrsg1_evaporator_most_gas_factor, op3_hrsg1_evaporator_idle_above, op3_hrsg1_evaporator_idle_below, 
   op3_hrsg1_evaporator_conductance_def, op3_hrsg1_evaporator_transfer, op3_hrsg1_economiser_heat_def, 
   op3_hrsg1_economiser_gas_balance, op3_hrsg1_economiser_hot_end_dt_def, op3_hrsg1_economiser_cold_end_dt_def, 
   op3_hrsg1_economiser_log_mean, op3_hrsg1_economiser_gas_factor_def, op3_hrsg1_economiser_least_gas_factor, 
   op3_hrsg1_economiser_most_gas_factor, op3_hrsg1_economiser_idle_above, op3_hrsg1_economiser_idle_below, 
   op3_hrsg1_economiser_conductance_def, op3_hrsg1_economiser_transfer, op3_hrsg1_delivered_flow_def, 
   op3_hrsg1_delivered_heat_def, op3_hrsg2_needs_a_turbine, op3_hrsg2_follows_turbine1, op3_hrsg2_follows_turbine2, 
   op3_burner2_needs_gas, op3_burner2_least_fuel, op3_burner2_most_fuel, op3_hrsg2_N2_def, op3_hrsg2_O2_def, 
   op3_hrsg2_H2O_def, op3_hrsg2_CO2_def, op3_hrsg2_gas_flow_def, op3_hrsg2_fired_gas_heat_def, op3_hrsg2_gas_supply, 
   op3_hrsg2_no_steaming, op3_hrsg2_hot_water_enthalpy_def, op3_hrsg2_steam_enthalpy_def, op3_hrsg2_feed_heat_def, 
   op3_hrsg2_hot_water_heat_def, op3_hrsg2_vapour_heat_def, op3_hrsg2_steam_heat_def, op3_hrsg2_superheater_gas_heat_def, 
   op3_hrsg2_evaporator_gas_heat_def, op3_hrsg2_stack_gas_heat_def, op3_hrsg2_superheater_heat_def, op3_hrsg2_superheater_gas_balance, 
   op3_hrsg2_superheater_hot_end_dt_def, op3_hrsg2_superheater_cold_end_dt_def, op3_hrsg2_superheater_ends_differ, 
   op3_hrsg2_superheater_log_mean, op3_hrsg2_superheater_gas_factor_def, op3_hrsg2_superheater_least_gas_factor, 
   op3_hrsg2_superheater_most_gas_factor, op3_hrsg2_superheater_steam_factor_def, op3_hrsg2_superheater_least_steam_factor, 
   op3_hrsg2_superheater_most_steam_factor, op3_hrsg2_superheater_factor_def, op3_hrsg2_superheater_idle_above, 
   op3_hrsg2_superheater_idle_below, op3_hrsg2_superheater_conductance_def, op3_hrsg2_superheater_transfer, 
   op3_hrsg2_evaporator_heat_def, op3_hrsg2_evaporator_gas_balance, op3_hrsg2_evaporator_hot_end_dt_def, 
   op3_hrsg2_evaporator_cold_end_dt_def, op3_hrsg2_evaporator_log_mean, op3_hrsg2_evaporator_gas_factor_def, 
   op3_hrsg2_evaporator_least_gas_factor, op3_hrsg2_evaporator_most_gas_factor, op3_hrsg2_evaporator_idle_above, 
   op3_hrsg2_evaporator_idle_below, op3_hrsg2_evaporator_conductance_def, op3_hrsg2_evaporator_transfer, 
   op3_hrsg2_economiser_heat_def, op3_hrsg2_economiser_gas_balance, op3_hrsg2_economiser_hot_end_dt_def, 
   op3_hrsg2_economiser_cold_end_dt_def, op3_hrsg2_economiser_log_mean, op3_hrsg2_economiser_gas_factor_def, 
   op3_hrsg2_economiser_least_gas_factor, op3_hrsg2_economiser_most_gas_factor, op3_hrsg2_economiser_idle_above, 
   op3_hrsg2_economiser_idle_below, op3_hrsg2_economiser_conductance_def, op3_hrsg2_economiser_transfer, 
   op3_hrsg2_delivered_flow_def, op3_hrsg2_delivered_heat_def, op3_injector_mass_balance, op3_injector_steam_enthalpy_def, 
   op3_injector_steam_heat_def, op3_injector_energy_balance, op3_pinch_N2_def, op3_pinch_O2_def, op3_pinch_H2O_def, 
   op3_pinch_CO2_def, op3_pinch_water_enthalpy_def, op3_pinch_heat_above, op3_extraction_pressure_def, 
   op3_extraction_liquid_enthalpy_def, op3_extraction_evaporation_enthalpy_def, op3_extraction_liquid_entropy_def, 
   op3_extraction_evaporation_entropy_def, op3_steam_entropy_def, op3_hp_turbine_isentropic_expansion, 
   op3_hp_turbine_isentropic_drop_def, op3_hp_turbine_outlet_enthalpy_def, op3_hp_turbine_flow_ratio_def, 
   op3_hp_turbine_efficiency_def, op3_hp_turbine_drop_def, op3_hp_turbine_expansion, op3_hp_turbine_power_def, 
   op3_hp_turbine_stodola, op3_extraction_onward_flow_def, op3_lp_turbine_isentropic_expansion, op3_lp_turbine_isentropic_drop_def, 
   op3_lp_turbine_outlet_enthalpy_def, op3_lp_turbine_flow_ratio_def, op3_lp_turbine_constant_wetness, 
   op3_lp_turbine_efficiency_def, op3_lp_turbine_drop_def, op3_lp_turbine_expansion, op3_lp_turbine_power_def, 
   op3_lp_turbine_stodola, op3_condenser_heat_def, op3_power_demand, op3_fuel_heat_def, op4_condenser_pressure_def, 
   op4_condenser_liquid_enthalpy_def, op4_condenser_evaporation_enthalpy_def, op4_condenser_liquid_entropy_def, 
   op4_condenser_evaporation_entropy_def, op4_pump_work_def, op4_pump_power_def, op4_pump_enthalpy_def, 
   op4_pump_temperature_def, op4_drum_pressure_def, op4_drum_temperature_def, op4_drum_enthalpy_def, 
   op4_gt_v943a_a_load_needs_on, op4_gt_v943a_a_power_def, op4_gt_v943a_a_exhaust_heat_def, op4_gt_v943a_b_load_needs_on, 
   op4_gt_v943a_b_power_def, op4_gt_v943a_b_exhaust_heat_def, op4_gt_v943a_c_load_needs_on, op4_gt_v943a_c_power_def, 
   op4_gt_v943a_c_exhaust_heat_def, op4_gt_v942_a_load_needs_on, op4_gt_v942_a_power_def, op4_gt_v942_a_exhaust_heat_def, 
   op4_gt_v942_b_load_needs_on, op4_gt_v942_b_power_def, op4_gt_v942_b_exhaust_heat_def, op4_gt_v943a_c_on_after_twin, 
   op4_gt_v943a_c_load_after_twin, op4_hrsg1_needs_a_turbine, op4_hrsg1_follows_turbine1, op4_hrsg1_follows_turbine2, 
   op4_hrsg1_follows_turbine3, op4_burner1_needs_gas, op4_burner1_least_fuel, op4_burner1_most_fuel, 
   op4_hrsg1_N2_def, op4_hrsg1_O2_def, op4_hrsg1_H2O_def, op4_hrsg1_CO2_def, op4_hrsg1_gas_flow_def, 
   op4_hrsg1_fired_gas_heat_def, op4_hrsg1_gas_supply, op4_hrsg1_no_steaming, op4_hrsg1_hot_water_enthalpy_def, 
   op4_hrsg1_steam_enthalpy_def, op4_hrsg1_feed_heat_def, op4_hrsg1_hot_water_heat_def, op4_hrsg1_vapour_heat_def, 
   op4_hrsg1_steam_heat_def, op4_hrsg1_superheater_gas_heat_def, op4_hrsg1_evaporator_gas_heat_def, op4_hrsg1_stack_gas_heat_def, 
   op4_hrsg1_superheater_heat_def, op4_hrsg1_superheater_gas_balance, op4_hrsg1_superheater_hot_end_dt_def, 
   op4_hrsg1_superheater_cold_end_dt_def, op4_hrsg1_superheater_ends_differ, op4_hrsg1_superheater_log_mean, 
   op4_hrsg1_superheater_gas_factor_def, op4_hrsg1_superheater_least_gas_factor, op4_hrsg1_superheater_most_gas_factor, 
   op4_hrsg1_superheater_steam_factor_def, op4_hrsg1_superheater_least_steam_factor, op4_hrsg1_superheater_most_steam_factor, 
   op4_hrsg1_superheater_factor_def, op4_hrsg1_superheater_idle_above, op4_hrsg1_superheater_idle_below, 
   op4_hrsg1_superheater_conductance_def, op4_hrsg1_superheater_transfer, op4_hrsg1_evaporator_heat_def, 
   op4_hrsg1_evaporator_gas_balance, op4_hrsg1_evaporator_hot_end_dt_def, op4_hrsg1_evaporator_cold_end_dt_def, 
   op4_hrsg1_evaporator_log_mean, op4_hrsg1_evaporator_gas_factor_def, op4_hrsg1_evaporator_least_gas_factor, 
   op4_hrsg1_evaporator_most_gas_factor, op4_hrsg1_evaporator_idle_above, op4_hrsg1_evaporator_idle_below, 
   op4_hrsg1_evaporator_conductance_def, op4_hrsg1_evaporator_transfer, op4_hrsg1_economiser_heat_def, 
   op4_hrsg1_economiser_gas_balance, op4_hrsg1_economiser_hot_end_dt_def, op4_hrsg1_economiser_cold_end_dt_def, 
   op4_hrsg1_economiser_log_mean, op4_hrsg1_economiser_gas_factor_def, op4_hrsg1_economiser_least_gas_factor, 
   op4_hrsg1_economiser_most_gas_factor, op4_hrsg1_economiser_idle_above, op4_hrsg1_economiser_idle_below, 
   op4_hrsg1_economiser_conductance_def, op4_hrsg1_economiser_transfer, op4_hrsg1_delivered_flow_def, 
   op4_hrsg1_delivered_heat_def, op4_hrsg2_needs_a_turbine, op4_hrsg2_follows_turbine1, op4_hrsg2_follows_turbine2, 
   op4_burner2_needs_gas, op4_burner2_least_fuel, op4_burner2_most_fuel, op4_hrsg2_N2_def, op4_hrsg2_O2_def, 
   op4_hrsg2_H2O_def, op4_hrsg2_CO2_def, op4_hrsg2_gas_flow_def, op4_hrsg2_fired_gas_heat_def, op4_hrsg2_gas_supply, 
   op4_hrsg2_no_steaming, op4_hrsg2_hot_water_enthalpy_def, op4_hrsg2_steam_enthalpy_def, op4_hrsg2_feed_heat_def, 
   op4_hrsg2_hot_water_heat_def, op4_hrsg2_vapour_heat_def, op4_hrsg2_steam_heat_def, op4_hrsg2_superheater_gas_heat_def, 
   op4_hrsg2_evaporator_gas_heat_def, op4_hrsg2_stack_gas_heat_def, op4_hrsg2_superheater_heat_def, op4_hrsg2_superheater_gas_balance, 
   op4_hrsg2_superheater_hot_end_dt_def, op4_hrsg2_superheater_cold_end_dt_def, op4_hrsg2_superheater_ends_differ, 
   op4_hrsg2_superheater_log_mean, op4_hrsg2_superheater_gas_factor_def, op4_hrsg2_superheater_least_gas_factor, 
   op4_hrsg2_superheater_most_gas_factor, op4_hrsg2_superheater_steam_factor_def, op4_hrsg2_superheater_least_steam_factor, 
   op4_hrsg2_superheater_most_steam_factor, op4_hrsg2_superheater_factor_def, op4_hrsg2_superheater_idle_above, 
   op4_hrsg2_superheater_idle_below, op4_hrsg2_superheater_conductance_def, op4_hrsg2_superheater_transfer, 
   op4_hrsg2_evaporator_heat_def, op4_hrsg2_evaporator_gas_balance, op4_hrsg2_evaporator_hot_end_dt_def, 
   op4_hrsg2_evaporator_cold_end_dt_def, op4_hrsg2_evaporator_log_mean, op4_hrsg2_evaporator_gas_factor_def, 
   op4_hrsg2_evaporator_least_gas_factor, op4_hrsg2_evaporator_most_gas_factor, op4_hrsg2_evaporator_idle_above, 
   op4_hrsg2_evaporator_idle_below, op4_hrsg2_evaporator_conductance_def, op4_hrsg2_evaporator_transfer, 
   op4_hrsg2_economiser_heat_def, op4_hrsg2_economiser_gas_balance, op4_hrsg2_economiser_hot_end_dt_def, 
   op4_hrsg2_economiser_cold_end_dt_def, op4_hrsg2_economiser_log_mean, op4_hrsg2_economiser_gas_factor_def, 
   op4_hrsg2_economiser_least_gas_factor, op4_hrsg2_economiser_most_gas_factor, op4_hrsg2_economiser_idle_above, 
   op4_hrsg2_economiser_idle_below, op4_hrsg2_economiser_conductance_def, op4_hrsg2_economiser_transfer, 
   op4_hrsg2_delivered_flow_def, op4_hrsg2_delivered_heat_def, op4_injector_mass_balance, op4_injector_steam_enthalpy_def, 
   op4_injector_steam_heat_def, op4_injector_energy_balance, op4_pinch_N2_def, op4_pinch_O2_def, op4_pinch_H2O_def, 
   op4_pinch_CO2_def, op4_pinch_water_enthalpy_def, op4_pinch_heat_above, op4_extraction_pressure_def, 
   op4_extraction_liquid_enthalpy_def, op4_extraction_evaporation_enthalpy_def, op4_extraction_liquid_entropy_def, 
   op4_extraction_evaporation_entropy_def, op4_steam_entropy_def, op4_hp_turbine_isentropic_expansion, 
   op4_hp_turbine_isentropic_drop_def, op4_hp_turbine_outlet_enthalpy_def, op4_hp_turbine_flow_ratio_def, 
   op4_hp_turbine_efficiency_def, op4_hp_turbine_drop_def, op4_hp_turbine_expansion, op4_hp_turbine_power_def, 
   op4_hp_turbine_stodola, op4_extraction_onward_flow_def, op4_lp_turbine_isentropic_expansion, op4_lp_turbine_isentropic_drop_def, 
   op4_lp_turbine_outlet_enthalpy_def, op4_lp_turbine_flow_ratio_def, op4_lp_turbine_constant_wetness, 
   op4_lp_turbine_efficiency_def, op4_lp_turbine_drop_def, op4_lp_turbine_expansion, op4_lp_turbine_power_def, 
   op4_lp_turbine_stodola, op4_condenser_heat_def, op4_power_demand, op4_fuel_heat_def, plant_gt_v943a_a_is_used, 
   op1_gt_v943a_a_needs_building, op2_gt_v943a_a_needs_building, op3_gt_v943a_a_needs_building, op4_gt_v943a_a_needs_building, 
   plant_gt_v943a_b_is_used, op1_gt_v943a_b_needs_building, op2_gt_v943a_b_needs_building, op3_gt_v943a_b_needs_building, 
   op4_gt_v943a_b_needs_building, plant_gt_v943a_c_is_used, op1_gt_v943a_c_needs_building, op2_gt_v943a_c_needs_building, 
   op3_gt_v943a_c_needs_building, op4_gt_v943a_c_needs_building, plant_gt_v942_a_is_used, op1_gt_v942_a_needs_building, 
   op2_gt_v942_a_needs_building, op3_gt_v942_a_needs_building, op4_gt_v942_a_needs_building, plant_gt_v942_b_is_used, 
   op1_gt_v942_b_needs_building, op2_gt_v942_b_needs_building, op3_gt_v942_b_needs_building, op4_gt_v942_b_needs_building, 
   op2_hrsg1_needs_building, op3_hrsg1_needs_building, op4_hrsg1_needs_building, plant_burner1_is_used, 
   op1_burner1_needs_building, op2_burner1_needs_building, op3_burner1_needs_building, op4_burner1_needs_building, 
   op2_hrsg2_needs_building, op3_hrsg2_needs_building, op4_hrsg2_needs_building, plant_burner2_is_used, 
   op1_burner2_needs_building, op2_burner2_needs_building, op3_burner2_needs_building, op4_burner2_needs_building, 
   plant_equipment_cost_def, plant_fuel_cost_def, plant_least_investment, objdef;
op1_condenser_pressure_def.. 1.56368914*op1_condenser_temperature - 76.930767*sqr(0.01*op1_condenser_temperature
   ) + 16.95968*power(0.01*op1_condenser_temperature, 3) - 1.415874*power(0.01*op1_condenser_temperature
   , 4) + op1_condenser_pressure - 119.990238 =E= 0;
op1_condenser_liquid_enthalpy_def.. -0.001*(3.5369*op1_condenser_temperature + 10*sqr(0.01*op1_condenser_temperature
   )) + op1_condenser_liquid_enthalpy + 1.0336898 =E= 0;
op1_condenser_evaporation_enthalpy_def.. 0.001*(3.5369*op1_condenser_temperature + 10*sqr(0.01*op1_condenser_temperature
   )) - 0.001*(-1.723792*op1_condenser_temperature + 117.38*sqr(0.01*op1_condenser_temperature) - 13*
   power(0.01*op1_condenser_temperature, 3)) + op1_condenser_evaporation_enthalpy - 3.3968489679999996
    =E= 0;
op1_condenser_liquid_entropy_def.. -0.020460732*op1_condenser_temperature + 0.12036*sqr(0.01*op1_condenser_temperature
   ) + op1_condenser_liquid_entropy + 4.655586398 =E= 0;
op1_condenser_evaporation_entropy_def.. 0.10747269133*op1_condenser_temperature - 1.7080107*sqr(0.01*op1_condenser_temperature
   ) + 0.10484*power(0.01*op1_condenser_temperature, 3) + op1_condenser_evaporation_entropy - 27.81826321742
    =E= 0;
op1_pump_work_def.. -(100*(7.7781596e-06*op1_condenser_temperature - 0.0002174432*sqr(0.01*op1_condenser_temperature
   ) + 2.1564989e-05*power(0.01*op1_condenser_temperature, 3) - 3.339713e-07*op1_condenser_pressure + 1.5848968e-09*
   sqr(op1_condenser_pressure) + 5.7815278e-05))*(-op1_condenser_pressure + op1_pump_pressure) + op1_pump_work
    =E= 0;
op1_pump_power_def.. -1.1494252873563218*op1_steam_flow*(0.001*op1_pump_work) + op1_pump_power =E= 0;
op1_pump_enthalpy_def.. -op1_condenser_liquid_enthalpy - 0.001*op1_pump_work + op1_pump_enthalpy =E= 0;
op1_pump_temperature_def.. -op1_condenser_temperature - 0.23889154323936937*op1_pump_work + op1_pump_temperature
    =E= 0;
op1_drum_pressure_def.. -0.9603999999999999*op1_pump_pressure + op1_drum_pressure =E= 0;
op1_drum_temperature_def.. -(3892.7)/(-log(0.1*op1_drum_pressure) + 9.48654) + op1_drum_temperature - 42.6776
    =E= 0;
op1_drum_enthalpy_def.. -0.001*(-1.723792*op1_drum_temperature + 117.38*sqr(0.01*op1_drum_temperature
   ) - 13*power(0.01*op1_drum_temperature, 3)) + op1_drum_enthalpy - 2.3631591679999997 =E= 0;
op1_gt_v943a_a_load_needs_on.. -op1_gt_v943a_a_on + op1_gt_v943a_a_load =L= 0;
op1_gt_v943a_a_power_def.. -127.35*op1_gt_v943a_a_on - 126.15*op1_gt_v943a_a_load + op1_gt_v943a_a_power
    =E= 0;
op1_gt_v943a_a_exhaust_heat_def.. -131.66358304*op1_gt_v943a_a_on - 198.198438171*op1_gt_v943a_a_load
    - 69.974008726*sqr(op1_gt_v943a_a_load) - 2.252564726*power(op1_gt_v943a_a_load, 3) + 0.011387*power(
   op1_gt_v943a_a_load, 4) + op1_gt_v943a_a_exhaust_heat =E= 0;
op1_gt_v943a_b_load_needs_on.. -op1_gt_v943a_b_on + op1_gt_v943a_b_load =L= 0;
op1_gt_v943a_b_power_def.. -127.35*op1_gt_v943a_b_on - 126.15*op1_gt_v943a_b_load + op1_gt_v943a_b_power
    =E= 0;
op1_gt_v943a_b_exhaust_heat_def.. -131.66358304*op1_gt_v943a_b_on - 198.198438171*op1_gt_v943a_b_load
    - 69.974008726*sqr(op1_gt_v943a_b_load) - 2.252564726*power(op1_gt_v943a_b_load, 3) + 0.011387*power(
   op1_gt_v943a_b_load, 4) + op1_gt_v943a_b_exhaust_heat =E= 0;
op1_gt_v943a_c_load_needs_on.. -op1_gt_v943a_c_on + op1_gt_v943a_c_load =L= 0;
op1_gt_v943a_c_power_def.. -127.35*op1_gt_v943a_c_on - 126.15*op1_gt_v943a_c_load + op1_gt_v943a_c_power
    =E= 0;
op1_gt_v943a_c_exhaust_heat_def.. -131.66358304*op1_gt_v943a_c_on - 198.198438171*op1_gt_v943a_c_load
    - 69.974008726*sqr(op1_gt_v943a_c_load) - 2.252564726*power(op1_gt_v943a_c_load, 3) + 0.011387*power(
   op1_gt_v943a_c_load, 4) + op1_gt_v943a_c_exhaust_heat =E= 0;
op1_gt_v942_a_load_needs_on.. -op1_gt_v942_a_on + op1_gt_v942_a_load =L= 0;
op1_gt_v942_a_power_def.. -75.25*op1_gt_v942_a_on - 74.05000000000001*op1_gt_v942_a_load + op1_gt_v942_a_power
    =E= 0;
op1_gt_v942_a_exhaust_heat_def.. -93.587104071*op1_gt_v942_a_on - 141.356030094*op1_gt_v942_a_load - 50.809175011*
   sqr(op1_gt_v942_a_load) - 1.675243554*power(op1_gt_v942_a_load, 3) + 0.002631697*power(op1_gt_v942_a_load
   , 4) + op1_gt_v942_a_exhaust_heat =E= 0;
op1_gt_v942_b_load_needs_on.. -op1_gt_v942_b_on + op1_gt_v942_b_load =L= 0;
op1_gt_v942_b_power_def.. -75.25*op1_gt_v942_b_on - 74.05000000000001*op1_gt_v942_b_load + op1_gt_v942_b_power
    =E= 0;
op1_gt_v942_b_exhaust_heat_def.. -93.587104071*op1_gt_v942_b_on - 141.356030094*op1_gt_v942_b_load - 50.809175011*
   sqr(op1_gt_v942_b_load) - 1.675243554*power(op1_gt_v942_b_load, 3) + 0.002631697*power(op1_gt_v942_b_load
   , 4) + op1_gt_v942_b_exhaust_heat =E= 0;
op1_gt_v943a_c_on_after_twin.. -op1_gt_v943a_a_on + op1_gt_v943a_c_on =L= 0;
op1_gt_v943a_c_load_after_twin.. -op1_gt_v943a_a_power + op1_gt_v943a_c_power =L= 0;
op1_hrsg1_needs_a_turbine.. -op1_gt_v943a_a_on - op1_gt_v943a_c_on - op1_gt_v942_a_on + op1_hrsg1_on =L= 0;
op1_hrsg1_follows_turbine1.. -op1_gt_v943a_a_on + op1_hrsg1_on =G= 0;
op1_hrsg1_follows_turbine2.. -op1_gt_v943a_c_on + op1_hrsg1_on =G= 0;
op1_hrsg1_follows_turbine3.. -op1_gt_v942_a_on + op1_hrsg1_on =G= 0;
op1_burner1_needs_gas.. -op1_hrsg1_on + op1_burner1_on =L= 0;
op1_burner1_least_fuel.. -0.001*op1_burner1_on + op1_burner1_fuel =G= 0;
op1_burner1_most_fuel.. -0.277083333333333*op1_burner1_on + op1_burner1_fuel =L= 0;
op1_hrsg1_N2_def.. -8.428769591*op1_gt_v943a_a_on - 8.141198732*op1_gt_v943a_a_load + 0.127776652*sqr(
   op1_gt_v943a_a_load) - 8.428769591*op1_gt_v943a_c_on - 8.141198732*op1_gt_v943a_c_load + 0.127776652*
   sqr(op1_gt_v943a_c_load) - 6.579160469*op1_gt_v942_a_on - 6.271654968*op1_gt_v942_a_load + 0.097795857*
   sqr(op1_gt_v942_a_load) - 9.5007703891824*(-op1_hrsg1_on + 1) + op1_hrsg1_N2 =E= 0;
op1_hrsg1_O2_def.. -1.748187628*op1_gt_v943a_a_on - 1.338478745*op1_gt_v943a_a_load + 0.370030782*sqr(
   op1_gt_v943a_a_load) - 1.748187628*op1_gt_v943a_c_on - 1.338478745*op1_gt_v943a_c_load + 0.370030782*
   sqr(op1_gt_v943a_c_load) - 1.501632985*op1_gt_v942_a_on - 1.132734612*op1_gt_v942_a_load + 0.311656553*
   sqr(op1_gt_v942_a_load) + 2*op1_burner1_fuel - 1.96456643107904*(-op1_hrsg1_on + 1) + op1_hrsg1_O2
    =E= 0;
op1_hrsg1_H2O_def.. -0.784471452*op1_gt_v943a_a_on - 1.134787838*op1_gt_v943a_a_load - 0.358148529*sqr(
   op1_gt_v943a_a_load) - 0.784471452*op1_gt_v943a_c_on - 1.134787838*op1_gt_v943a_c_load - 0.358148529*
   sqr(op1_gt_v943a_c_load) - 0.618113867*op1_gt_v942_a_on - 0.884382639*op1_gt_v942_a_load - 0.276705103*
   sqr(op1_gt_v942_a_load) - 2*op1_burner1_fuel - 1.094071135534052*(-op1_hrsg1_on + 1) + op1_hrsg1_H2O
    =E= 0;
op1_hrsg1_CO2_def.. -0.2754665*op1_gt_v943a_a_on - 0.412639513*op1_gt_v943a_a_load - 0.139658905*sqr(
   op1_gt_v943a_a_load) - 0.2754665*op1_gt_v943a_c_on - 0.412639513*op1_gt_v943a_c_load - 0.139658905*
   sqr(op1_gt_v943a_c_load) - 0.146433875*op1_gt_v942_a_on - 0.278886585*op1_gt_v942_a_load - 0.132747307*
   sqr(op1_gt_v942_a_load) - op1_burner1_fuel - 0.306542874769292*(-op1_hrsg1_on + 1) + op1_hrsg1_CO2
    =E= 0;
op1_hrsg1_gas_flow_def.. -op1_hrsg1_N2 - op1_hrsg1_O2 - op1_hrsg1_H2O - op1_hrsg1_CO2 + op1_hrsg1_gas_flow
    =E= 0;
op1_hrsg1_fired_gas_heat_def.. -op1_hrsg1_N2*(0.024229*op1_hrsg1_fired_gas_temperature + 5.2605*sqr(0.001*op1_hrsg1_fired_gas_temperature
   ) - 0.18*power(0.001*op1_hrsg1_fired_gas_temperature, -1) - 0.7716666666666666*power(0.001*op1_hrsg1_fired_gas_temperature
   , 3) - 7.067325316278408) - op1_hrsg1_O2*(0.029154*op1_hrsg1_fired_gas_temperature + 3.2385*sqr(0.001*op1_hrsg1_fired_gas_temperature
   ) + 0.184*power(0.001*op1_hrsg1_fired_gas_temperature, -1) - 0.33899999999999997*power(0.001*op1_hrsg1_fired_gas_temperature
   , 3) - 9.588300761189137) - op1_hrsg1_H2O*(0.034376*op1_hrsg1_fired_gas_temperature + 3.9205*sqr(0.001*op1_hrsg1_fired_gas_temperature
   ) + 0.423*power(0.001*op1_hrsg1_fired_gas_temperature, -1) - 12.016460014781112) - op1_hrsg1_CO2*(
   0.051128*op1_hrsg1_fired_gas_temperature + 2.184*sqr(0.001*op1_hrsg1_fired_gas_temperature) + 1.469*
   power(0.001*op1_hrsg1_fired_gas_temperature, -1) - 20.365006577285698) + op1_hrsg1_fired_gas_heat =E= 0;
op1_hrsg1_gas_supply.. -op1_gt_v943a_a_exhaust_heat - op1_gt_v943a_c_exhaust_heat - op1_gt_v942_a_exhaust_heat
    - 802.3514474147204*op1_burner1_fuel - 171.28458009345925*(-op1_hrsg1_on + 1) + op1_hrsg1_fired_gas_heat
    =E= 0;
op1_hrsg1_no_steaming.. -op1_drum_temperature + op1_hrsg1_hot_water_temperature =L= 0;
op1_hrsg1_hot_water_enthalpy_def.. -0.01*(0.0049891277*op1_drum_pressure + 0.9205717090000001*op1_hrsg1_hot_water_temperature
    - 13.53812*sqr(0.01*op1_hrsg1_hot_water_temperature) + 1.2044842403*power(0.01*op1_hrsg1_hot_water_temperature
   , 3) + 1.0589532e-05*sqr(op1_drum_pressure)) + op1_hrsg1_hot_water_enthalpy + 1.754335 =E= 0;
op1_hrsg1_steam_enthalpy_def.. -0.001*(9.192390199999998*op1_drum_pressure + 1.7098900000000001*op1_hrsg1_steam_temperature
    + 2.7*sqr(0.01*op1_hrsg1_steam_temperature) - 1e-05*sqr(0.98*op1_drum_pressure) - 0.403*(0.01*op1_hrsg1_steam_temperature
   )*(0.98*op1_drum_pressure) - 58.9661864*(0.98*op1_drum_pressure)/(0.01*op1_hrsg1_steam_temperature
   )) + op1_hrsg1_steam_enthalpy - 2.01224356 =E= 0;
op1_hrsg1_feed_heat_def.. -op1_pump_enthalpy*op1_hrsg1_water_flow + op1_hrsg1_feed_heat =E= 0;
op1_hrsg1_hot_water_heat_def.. -op1_hrsg1_hot_water_enthalpy*op1_hrsg1_water_flow + op1_hrsg1_hot_water_heat
    =E= 0;
op1_hrsg1_vapour_heat_def.. -op1_drum_enthalpy*op1_hrsg1_water_flow + op1_hrsg1_vapour_heat =E= 0;
op1_hrsg1_steam_heat_def.. -op1_hrsg1_steam_enthalpy*op1_hrsg1_water_flow + op1_hrsg1_steam_heat =E= 0;
op1_hrsg1_superheater_gas_heat_def.. -op1_hrsg1_N2*(0.024229*op1_hrsg1_superheater_gas_temperature + 5.2605*
   sqr(0.001*op1_hrsg1_superheater_gas_temperature) - 0.18*power(0.001*op1_hrsg1_superheater_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op1_hrsg1_superheater_gas_temperature, 3) - 7.067325316278408
   ) - op1_hrsg1_O2*(0.029154*op1_hrsg1_superheater_gas_temperature + 3.2385*sqr(0.001*op1_hrsg1_superheater_gas_temperature
   ) + 0.184*power(0.001*op1_hrsg1_superheater_gas_temperature, -1) - 0.33899999999999997*power(0.001*op1_hrsg1_superheater_gas_temperature
   , 3) - 9.588300761189137) - op1_hrsg1_H2O*(0.034376*op1_hrsg1_superheater_gas_temperature + 3.9205*
   sqr(0.001*op1_hrsg1_superheater_gas_temperature) + 0.423*power(0.001*op1_hrsg1_superheater_gas_temperature
   , -1) - 12.016460014781112) - op1_hrsg1_CO2*(0.051128*op1_hrsg1_superheater_gas_temperature + 2.184*
   sqr(0.001*op1_hrsg1_superheater_gas_temperature) + 1.469*power(0.001*op1_hrsg1_superheater_gas_temperature
   , -1) - 20.365006577285698) + op1_hrsg1_superheater_gas_heat =E= 0;
op1_hrsg1_evaporator_gas_heat_def.. -op1_hrsg1_N2*(0.024229*op1_hrsg1_evaporator_gas_temperature + 5.2605*
   sqr(0.001*op1_hrsg1_evaporator_gas_temperature) - 0.18*power(0.001*op1_hrsg1_evaporator_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op1_hrsg1_evaporator_gas_temperature, 3) - 7.067325316278408
   ) - op1_hrsg1_O2*(0.029154*op1_hrsg1_evaporator_gas_temperature + 3.2385*sqr(0.001*op1_hrsg1_evaporator_gas_temperature
   ) + 0.184*power(0.001*op1_hrsg1_evaporator_gas_temperature, -1) - 0.33899999999999997*power(0.001*op1_hrsg1_evaporator_gas_temperature
   , 3) - 9.588300761189137) - op1_hrsg1_H2O*(0.034376*op1_hrsg1_evaporator_gas_temperature + 3.9205*
   sqr(0.001*op1_hrsg1_evaporator_gas_temperature) + 0.423*power(0.001*op1_hrsg1_evaporator_gas_temperature
   , -1) - 12.016460014781112) - op1_hrsg1_CO2*(0.051128*op1_hrsg1_evaporator_gas_temperature + 2.184*
   sqr(0.001*op1_hrsg1_evaporator_gas_temperature) + 1.469*power(0.001*op1_hrsg1_evaporator_gas_temperature
   , -1) - 20.365006577285698) + op1_hrsg1_evaporator_gas_heat =E= 0;
op1_hrsg1_stack_gas_heat_def.. -op1_hrsg1_N2*(0.024229*op1_hrsg1_stack_gas_temperature + 5.2605*sqr(0.001*op1_hrsg1_stack_gas_temperature
   ) - 0.18*power(0.001*op1_hrsg1_stack_gas_temperature, -1) - 0.7716666666666666*power(0.001*op1_hrsg1_stack_gas_temperature
   , 3) - 7.067325316278408) - op1_hrsg1_O2*(0.029154*op1_hrsg1_stack_gas_temperature + 3.2385*sqr(0.001*op1_hrsg1_stack_gas_temperature
   ) + 0.184*power(0.001*op1_hrsg1_stack_gas_temperature, -1) - 0.33899999999999997*power(0.001*op1_hrsg1_stack_gas_temperature
   , 3) - 9.588300761189137) - op1_hrsg1_H2O*(0.034376*op1_hrsg1_stack_gas_temperature + 3.9205*sqr(0.001*op1_hrsg1_stack_gas_temperature
   ) + 0.423*power(0.001*op1_hrsg1_stack_gas_temperature, -1) - 12.016460014781112) - op1_hrsg1_CO2*(
   0.051128*op1_hrsg1_stack_gas_temperature + 2.184*sqr(0.001*op1_hrsg1_stack_gas_temperature) + 1.469*
   power(0.001*op1_hrsg1_stack_gas_temperature, -1) - 20.365006577285698) + op1_hrsg1_stack_gas_heat =E= 0;
op1_hrsg1_superheater_heat_def.. op1_hrsg1_vapour_heat - op1_hrsg1_steam_heat + op1_hrsg1_superheater_heat
    =E= 0;
op1_hrsg1_superheater_gas_balance.. -op1_hrsg1_fired_gas_heat + op1_hrsg1_superheater_gas_heat + op1_hrsg1_superheater_heat
    =E= 0;
op1_hrsg1_superheater_hot_end_dt_def.. -op1_hrsg1_fired_gas_temperature + op1_hrsg1_steam_temperature
    + op1_hrsg1_superheater_hot_end_dt =E= 0;
op1_hrsg1_superheater_cold_end_dt_def.. op1_drum_temperature - op1_hrsg1_superheater_gas_temperature + op1_hrsg1_superheater_cold_end_dt
    =E= 0;
op1_hrsg1_superheater_ends_differ.. -op1_hrsg1_superheater_hot_end_dt + op1_hrsg1_superheater_cold_end_dt
    - 10 =G= 0;
op1_hrsg1_superheater_log_mean.. -op1_hrsg1_superheater_hot_end_dt + op1_hrsg1_superheater_cold_end_dt
    + op1_hrsg1_superheater_mean_dt*(log(op1_hrsg1_superheater_hot_end_dt) - log(op1_hrsg1_superheater_cold_end_dt
   )) =E= 0;
op1_hrsg1_superheater_transfer.. 0.045*op1_hrsg1_superheater_area - op1_hrsg1_superheater_heat/op1_hrsg1_superheater_mean_dt
    =E= 0;
op1_hrsg1_evaporator_heat_def.. op1_hrsg1_hot_water_heat - op1_hrsg1_vapour_heat + op1_hrsg1_evaporator_heat
    =E= 0;
op1_hrsg1_evaporator_gas_balance.. -op1_hrsg1_superheater_gas_heat + op1_hrsg1_evaporator_gas_heat + op1_hrsg1_evaporator_heat
    =E= 0;
op1_hrsg1_evaporator_hot_end_dt_def.. op1_drum_temperature - op1_hrsg1_superheater_gas_temperature + op1_hrsg1_evaporator_hot_end_dt
    =E= 0;
op1_hrsg1_evaporator_cold_end_dt_def.. op1_drum_temperature - op1_hrsg1_evaporator_gas_temperature + op1_hrsg1_evaporator_cold_end_dt
    =E= 0;
op1_hrsg1_evaporator_log_mean.. -op1_hrsg1_evaporator_hot_end_dt + op1_hrsg1_evaporator_cold_end_dt + 
   op1_hrsg1_evaporator_mean_dt*(log(op1_hrsg1_evaporator_hot_end_dt) - log(op1_hrsg1_evaporator_cold_end_dt
   )) =E= 0;
op1_hrsg1_evaporator_transfer.. 0.045*op1_hrsg1_evaporator_area - op1_hrsg1_evaporator_heat/op1_hrsg1_evaporator_mean_dt
    =E= 0;
op1_hrsg1_economiser_heat_def.. op1_hrsg1_feed_heat - op1_hrsg1_hot_water_heat + op1_hrsg1_economiser_heat
    =E= 0;
op1_hrsg1_economiser_gas_balance.. -op1_hrsg1_evaporator_gas_heat + op1_hrsg1_stack_gas_heat + op1_hrsg1_economiser_heat
    =E= 0;
op1_hrsg1_economiser_hot_end_dt_def.. op1_hrsg1_hot_water_temperature - op1_hrsg1_evaporator_gas_temperature
    + op1_hrsg1_economiser_hot_end_dt =E= 0;
op1_hrsg1_economiser_cold_end_dt_def.. op1_pump_temperature - op1_hrsg1_stack_gas_temperature + op1_hrsg1_economiser_cold_end_dt
    =E= 0;
op1_hrsg1_economiser_log_mean.. -op1_hrsg1_economiser_hot_end_dt + op1_hrsg1_economiser_cold_end_dt + 
   op1_hrsg1_economiser_mean_dt*(log(op1_hrsg1_economiser_hot_end_dt) - log(op1_hrsg1_economiser_cold_end_dt
   )) =E= 0;
op1_hrsg1_economiser_transfer.. 0.045*op1_hrsg1_economiser_area - op1_hrsg1_economiser_heat/op1_hrsg1_economiser_mean_dt
    =E= 0;
op1_hrsg1_delivered_flow_def.. -op1_hrsg1_on*op1_hrsg1_water_flow + op1_hrsg1_delivered_flow =E= 0;
op1_hrsg1_delivered_heat_def.. -op1_hrsg1_on*op1_hrsg1_steam_heat + op1_hrsg1_delivered_heat =E= 0;
op1_hrsg2_needs_a_turbine.. -op1_gt_v943a_b_on - op1_gt_v942_b_on + op1_hrsg2_on =L= 0;
op1_hrsg2_follows_turbine1.. -op1_gt_v943a_b_on + op1_hrsg2_on =G= 0;
op1_hrsg2_follows_turbine2.. -op1_gt_v942_b_on + op1_hrsg2_on =G= 0;
op1_burner2_needs_gas.. -op1_hrsg2_on + op1_burner2_on =L= 0;
op1_burner2_least_fuel.. -0.001*op1_burner2_on + op1_burner2_fuel =G= 0;
op1_burner2_most_fuel.. -0.277083333333333*op1_burner2_on + op1_burner2_fuel =L= 0;
op1_hrsg2_N2_def.. -8.428769591*op1_gt_v943a_b_on - 8.141198732*op1_gt_v943a_b_load + 0.127776652*sqr(
   op1_gt_v943a_b_load) - 6.579160469*op1_gt_v942_b_on - 6.271654968*op1_gt_v942_b_load + 0.097795857*
   sqr(op1_gt_v942_b_load) - 9.5007703891824*(-op1_hrsg2_on + 1) + op1_hrsg2_N2 =E= 0;
op1_hrsg2_O2_def.. -1.748187628*op1_gt_v943a_b_on - 1.338478745*op1_gt_v943a_b_load + 0.370030782*sqr(
   op1_gt_v943a_b_load) - 1.501632985*op1_gt_v942_b_on - 1.132734612*op1_gt_v942_b_load + 0.311656553*
   sqr(op1_gt_v942_b_load) + 2*op1_burner2_fuel - 1.96456643107904*(-op1_hrsg2_on + 1) + op1_hrsg2_O2
    =E= 0;
op1_hrsg2_H2O_def.. -0.784471452*op1_gt_v943a_b_on - 1.134787838*op1_gt_v943a_b_load - 0.358148529*sqr(
   op1_gt_v943a_b_load) - 0.618113867*op1_gt_v942_b_on - 0.884382639*op1_gt_v942_b_load - 0.276705103*
   sqr(op1_gt_v942_b_load) - 2*op1_burner2_fuel - 1.094071135534052*(-op1_hrsg2_on + 1) + op1_hrsg2_H2O
    =E= 0;
op1_hrsg2_CO2_def.. -0.2754665*op1_gt_v943a_b_on - 0.412639513*op1_gt_v943a_b_load - 0.139658905*sqr(
   op1_gt_v943a_b_load) - 0.146433875*op1_gt_v942_b_on - 0.278886585*op1_gt_v942_b_load - 0.132747307*
   sqr(op1_gt_v942_b_load) - op1_burner2_fuel - 0.306542874769292*(-op1_hrsg2_on + 1) + op1_hrsg2_CO2
    =E= 0;
op1_hrsg2_gas_flow_def.. -op1_hrsg2_N2 - op1_hrsg2_O2 - op1_hrsg2_H2O - op1_hrsg2_CO2 + op1_hrsg2_gas_flow
    =E= 0;
op1_hrsg2_fired_gas_heat_def.. -op1_hrsg2_N2*(0.024229*op1_hrsg2_fired_gas_temperature + 5.2605*sqr(0.001*op1_hrsg2_fired_gas_temperature
   ) - 0.18*power(0.001*op1_hrsg2_fired_gas_temperature, -1) - 0.7716666666666666*power(0.001*op1_hrsg2_fired_gas_temperature
   , 3) - 7.067325316278408) - op1_hrsg2_O2*(0.029154*op1_hrsg2_fired_gas_temperature + 3.2385*sqr(0.001*op1_hrsg2_fired_gas_temperature
   ) + 0.184*power(0.001*op1_hrsg2_fired_gas_temperature, -1) - 0.33899999999999997*power(0.001*op1_hrsg2_fired_gas_temperature
   , 3) - 9.588300761189137) - op1_hrsg2_H2O*(0.034376*op1_hrsg2_fired_gas_temperature + 3.9205*sqr(0.001*op1_hrsg2_fired_gas_temperature
   ) + 0.423*power(0.001*op1_hrsg2_fired_gas_temperature, -1) - 12.016460014781112) - op1_hrsg2_CO2*(
   0.051128*op1_hrsg2_fired_gas_temperature + 2.184*sqr(0.001*op1_hrsg2_fired_gas_temperature) + 1.469*
   power(0.001*op1_hrsg2_fired_gas_temperature, -1) - 20.365006577285698) + op1_hrsg2_fired_gas_heat =E= 0;
op1_hrsg2_gas_supply.. -op1_gt_v943a_b_exhaust_heat - op1_gt_v942_b_exhaust_heat - 802.3514474147204*op1_burner2_fuel
    - 171.28458009345925*(-op1_hrsg2_on + 1) + op1_hrsg2_fired_gas_heat =E= 0;
op1_hrsg2_no_steaming.. -op1_drum_temperature + op1_hrsg2_hot_water_temperature =L= 0;
op1_hrsg2_hot_water_enthalpy_def.. -0.01*(0.0049891277*op1_drum_pressure + 1.0589532e-05*sqr(op1_drum_pressure
   ) + 0.9205717090000001*op1_hrsg2_hot_water_temperature - 13.53812*sqr(0.01*op1_hrsg2_hot_water_temperature
   ) + 1.2044842403*power(0.01*op1_hrsg2_hot_water_temperature, 3)) + op1_hrsg2_hot_water_enthalpy + 1.754335
    =E= 0;
op1_hrsg2_steam_enthalpy_def.. -0.001*(9.192390199999998*op1_drum_pressure - 1e-05*sqr(0.98*op1_drum_pressure
   ) + 1.7098900000000001*op1_hrsg2_steam_temperature + 2.7*sqr(0.01*op1_hrsg2_steam_temperature) - 0.403*
   (0.98*op1_drum_pressure)*(0.01*op1_hrsg2_steam_temperature) - 58.9661864*(0.98*op1_drum_pressure)/
   (0.01*op1_hrsg2_steam_temperature)) + op1_hrsg2_steam_enthalpy - 2.01224356 =E= 0;
op1_hrsg2_feed_heat_def.. -op1_pump_enthalpy*op1_hrsg2_water_flow + op1_hrsg2_feed_heat =E= 0;
op1_hrsg2_hot_water_heat_def.. -op1_hrsg2_hot_water_enthalpy*op1_hrsg2_water_flow + op1_hrsg2_hot_water_heat
    =E= 0;
op1_hrsg2_vapour_heat_def.. -op1_drum_enthalpy*op1_hrsg2_water_flow + op1_hrsg2_vapour_heat =E= 0;
op1_hrsg2_steam_heat_def.. -op1_hrsg2_steam_enthalpy*op1_hrsg2_water_flow + op1_hrsg2_steam_heat =E= 0;
op1_hrsg2_superheater_gas_heat_def.. -op1_hrsg2_N2*(0.024229*op1_hrsg2_superheater_gas_temperature + 5.2605*
   sqr(0.001*op1_hrsg2_superheater_gas_temperature) - 0.18*power(0.001*op1_hrsg2_superheater_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op1_hrsg2_superheater_gas_temperature, 3) - 7.067325316278408
   ) - op1_hrsg2_O2*(0.029154*op1_hrsg2_superheater_gas_temperature + 3.2385*sqr(0.001*op1_hrsg2_superheater_gas_temperature
   ) + 0.184*power(0.001*op1_hrsg2_superheater_gas_temperature, -1) - 0.33899999999999997*power(0.001*op1_hrsg2_superheater_gas_temperature
   , 3) - 9.588300761189137) - op1_hrsg2_H2O*(0.034376*op1_hrsg2_superheater_gas_temperature + 3.9205*
   sqr(0.001*op1_hrsg2_superheater_gas_temperature) + 0.423*power(0.001*op1_hrsg2_superheater_gas_temperature
   , -1) - 12.016460014781112) - op1_hrsg2_CO2*(0.051128*op1_hrsg2_superheater_gas_temperature + 2.184*
   sqr(0.001*op1_hrsg2_superheater_gas_temperature) + 1.469*power(0.001*op1_hrsg2_superheater_gas_temperature
   , -1) - 20.365006577285698) + op1_hrsg2_superheater_gas_heat =E= 0;
op1_hrsg2_evaporator_gas_heat_def.. -op1_hrsg2_N2*(0.024229*op1_hrsg2_evaporator_gas_temperature + 5.2605*
   sqr(0.001*op1_hrsg2_evaporator_gas_temperature) - 0.18*power(0.001*op1_hrsg2_evaporator_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op1_hrsg2_evaporator_gas_temperature, 3) - 7.067325316278408
   ) - op1_hrsg2_O2*(0.029154*op1_hrsg2_evaporator_gas_temperature + 3.2385*sqr(0.001*op1_hrsg2_evaporator_gas_temperature
   ) + 0.184*power(0.001*op1_hrsg2_evaporator_gas_temperature, -1) - 0.33899999999999997*power(0.001*op1_hrsg2_evaporator_gas_temperature
   , 3) - 9.588300761189137) - op1_hrsg2_H2O*(0.034376*op1_hrsg2_evaporator_gas_temperature + 3.9205*
   sqr(0.001*op1_hrsg2_evaporator_gas_temperature) + 0.423*power(0.001*op1_hrsg2_evaporator_gas_temperature
   , -1) - 12.016460014781112) - op1_hrsg2_CO2*(0.051128*op1_hrsg2_evaporator_gas_temperature + 2.184*
   sqr(0.001*op1_hrsg2_evaporator_gas_temperature) + 1.469*power(0.001*op1_hrsg2_evaporator_gas_temperature
   , -1) - 20.365006577285698) + op1_hrsg2_evaporator_gas_heat =E= 0;
op1_hrsg2_stack_gas_heat_def.. -op1_hrsg2_N2*(0.024229*op1_hrsg2_stack_gas_temperature + 5.2605*sqr(0.001*op1_hrsg2_stack_gas_temperature
   ) - 0.18*power(0.001*op1_hrsg2_stack_gas_temperature, -1) - 0.7716666666666666*power(0.001*op1_hrsg2_stack_gas_temperature
   , 3) - 7.067325316278408) - op1_hrsg2_O2*(0.029154*op1_hrsg2_stack_gas_temperature + 3.2385*sqr(0.001*op1_hrsg2_stack_gas_temperature
   ) + 0.184*power(0.001*op1_hrsg2_stack_gas_temperature, -1) - 0.33899999999999997*power(0.001*op1_hrsg2_stack_gas_temperature
   , 3) - 9.588300761189137) - op1_hrsg2_H2O*(0.034376*op1_hrsg2_stack_gas_temperature + 3.9205*sqr(0.001*op1_hrsg2_stack_gas_temperature
   ) + 0.423*power(0.001*op1_hrsg2_stack_gas_temperature, -1) - 12.016460014781112) - op1_hrsg2_CO2*(
   0.051128*op1_hrsg2_stack_gas_temperature + 2.184*sqr(0.001*op1_hrsg2_stack_gas_temperature) + 1.469*
   power(0.001*op1_hrsg2_stack_gas_temperature, -1) - 20.365006577285698) + op1_hrsg2_stack_gas_heat =E= 0;
op1_hrsg2_superheater_heat_def.. op1_hrsg2_vapour_heat - op1_hrsg2_steam_heat + op1_hrsg2_superheater_heat
    =E= 0;
op1_hrsg2_superheater_gas_balance.. -op1_hrsg2_fired_gas_heat + op1_hrsg2_superheater_gas_heat + op1_hrsg2_superheater_heat
    =E= 0;
op1_hrsg2_superheater_hot_end_dt_def.. -op1_hrsg2_fired_gas_temperature + op1_hrsg2_steam_temperature
    + op1_hrsg2_superheater_hot_end_dt =E= 0;
op1_hrsg2_superheater_cold_end_dt_def.. op1_drum_temperature - op1_hrsg2_superheater_gas_temperature + op1_hrsg2_superheater_cold_end_dt
    =E= 0;
op1_hrsg2_superheater_ends_differ.. -op1_hrsg2_superheater_hot_end_dt + op1_hrsg2_superheater_cold_end_dt
    - 10 =G= 0;
op1_hrsg2_superheater_log_mean.. -op1_hrsg2_superheater_hot_end_dt + op1_hrsg2_superheater_cold_end_dt
    + op1_hrsg2_superheater_mean_dt*(log(op1_hrsg2_superheater_hot_end_dt) - log(op1_hrsg2_superheater_cold_end_dt
   )) =E= 0;
op1_hrsg2_superheater_transfer.. 0.045*op1_hrsg2_superheater_area - op1_hrsg2_superheater_heat/op1_hrsg2_superheater_mean_dt
    =E= 0;
op1_hrsg2_evaporator_heat_def.. op1_hrsg2_hot_water_heat - op1_hrsg2_vapour_heat + op1_hrsg2_evaporator_heat
    =E= 0;
op1_hrsg2_evaporator_gas_balance.. -op1_hrsg2_superheater_gas_heat + op1_hrsg2_evaporator_gas_heat + op1_hrsg2_evaporator_heat
    =E= 0;
op1_hrsg2_evaporator_hot_end_dt_def.. op1_drum_temperature - op1_hrsg2_superheater_gas_temperature + op1_hrsg2_evaporator_hot_end_dt
    =E= 0;
op1_hrsg2_evaporator_cold_end_dt_def.. op1_drum_temperature - op1_hrsg2_evaporator_gas_temperature + op1_hrsg2_evaporator_cold_end_dt
    =E= 0;
op1_hrsg2_evaporator_log_mean.. -op1_hrsg2_evaporator_hot_end_dt + op1_hrsg2_evaporator_cold_end_dt + 
   op1_hrsg2_evaporator_mean_dt*(log(op1_hrsg2_evaporator_hot_end_dt) - log(op1_hrsg2_evaporator_cold_end_dt
   )) =E= 0;
op1_hrsg2_evaporator_transfer.. 0.045*op1_hrsg2_evaporator_area - op1_hrsg2_evaporator_heat/op1_hrsg2_evaporator_mean_dt
    =E= 0;
op1_hrsg2_economiser_heat_def.. op1_hrsg2_feed_heat - op1_hrsg2_hot_water_heat + op1_hrsg2_economiser_heat
    =E= 0;
op1_hrsg2_economiser_gas_balance.. -op1_hrsg2_evaporator_gas_heat + op1_hrsg2_stack_gas_heat + op1_hrsg2_economiser_heat
    =E= 0;
op1_hrsg2_economiser_hot_end_dt_def.. op1_hrsg2_hot_water_temperature - op1_hrsg2_evaporator_gas_temperature
    + op1_hrsg2_economiser_hot_end_dt =E= 0;
op1_hrsg2_economiser_cold_end_dt_def.. op1_pump_temperature - op1_hrsg2_stack_gas_temperature + op1_hrsg2_economiser_cold_end_dt
    =E= 0;
op1_hrsg2_economiser_log_mean.. -op1_hrsg2_economiser_hot_end_dt + op1_hrsg2_economiser_cold_end_dt + 
   op1_hrsg2_economiser_mean_dt*(log(op1_hrsg2_economiser_hot_end_dt) - log(op1_hrsg2_economiser_cold_end_dt
   )) =E= 0;
op1_hrsg2_economiser_transfer.. 0.045*op1_hrsg2_economiser_area - op1_hrsg2_economiser_heat/op1_hrsg2_economiser_mean_dt
    =E= 0;
op1_hrsg2_delivered_flow_def.. -op1_hrsg2_on*op1_hrsg2_water_flow + op1_hrsg2_delivered_flow =E= 0;
op1_hrsg2_delivered_heat_def.. -op1_hrsg2_on*op1_hrsg2_steam_heat + op1_hrsg2_delivered_heat =E= 0;
op1_injector_mass_balance.. op1_steam_flow - op1_hrsg1_delivered_flow - op1_hrsg2_delivered_flow - op1_injector_water_flow
    =E= 0;
op1_injector_steam_enthalpy_def.. -0.001*(9.192390199999998*op1_drum_pressure - 1e-05*sqr(0.98*op1_drum_pressure
   ) + 1.7098900000000001*op1_injector_steam_temperature + 2.7*sqr(0.01*op1_injector_steam_temperature
   ) - 0.403*(0.98*op1_drum_pressure)*(0.01*op1_injector_steam_temperature) - 58.9661864*(0.98*op1_drum_pressure
   )/(0.01*op1_injector_steam_temperature)) + op1_injector_steam_enthalpy - 2.01224356 =E= 0;
op1_injector_steam_heat_def.. -op1_steam_flow*op1_injector_steam_enthalpy + op1_injector_steam_heat =E= 0;
op1_injector_energy_balance.. -op1_hrsg1_delivered_heat - op1_hrsg2_delivered_heat - op1_pump_enthalpy*
   op1_injector_water_flow + op1_injector_steam_heat =E= 0;
op1_pinch_N2_def.. -8.428769591*op1_gt_v943a_a_on - 8.141198732*op1_gt_v943a_a_load + 0.127776652*sqr(
   op1_gt_v943a_a_load) - 8.428769591*op1_gt_v943a_b_on - 8.141198732*op1_gt_v943a_b_load + 0.127776652*
   sqr(op1_gt_v943a_b_load) - 8.428769591*op1_gt_v943a_c_on - 8.141198732*op1_gt_v943a_c_load + 0.127776652*
   sqr(op1_gt_v943a_c_load) - 6.579160469*op1_gt_v942_a_on - 6.271654968*op1_gt_v942_a_load + 0.097795857*
   sqr(op1_gt_v942_a_load) - 6.579160469*op1_gt_v942_b_on - 6.271654968*op1_gt_v942_b_load + 0.097795857*
   sqr(op1_gt_v942_b_load) + op1_pinch_N2 =E= 0;
op1_pinch_O2_def.. -1.748187628*op1_gt_v943a_a_on - 1.338478745*op1_gt_v943a_a_load + 0.370030782*sqr(
   op1_gt_v943a_a_load) - 1.748187628*op1_gt_v943a_b_on - 1.338478745*op1_gt_v943a_b_load + 0.370030782*
   sqr(op1_gt_v943a_b_load) - 1.748187628*op1_gt_v943a_c_on - 1.338478745*op1_gt_v943a_c_load + 0.370030782*
   sqr(op1_gt_v943a_c_load) - 1.501632985*op1_gt_v942_a_on - 1.132734612*op1_gt_v942_a_load + 0.311656553*
   sqr(op1_gt_v942_a_load) - 1.501632985*op1_gt_v942_b_on - 1.132734612*op1_gt_v942_b_load + 0.311656553*
   sqr(op1_gt_v942_b_load) + 2*op1_burner1_fuel + 2*op1_burner2_fuel + op1_pinch_O2 =E= 0;
op1_pinch_H2O_def.. -0.784471452*op1_gt_v943a_a_on - 1.134787838*op1_gt_v943a_a_load - 0.358148529*sqr(
   op1_gt_v943a_a_load) - 0.784471452*op1_gt_v943a_b_on - 1.134787838*op1_gt_v943a_b_load - 0.358148529*
   sqr(op1_gt_v943a_b_load) - 0.784471452*op1_gt_v943a_c_on - 1.134787838*op1_gt_v943a_c_load - 0.358148529*
   sqr(op1_gt_v943a_c_load) - 0.618113867*op1_gt_v942_a_on - 0.884382639*op1_gt_v942_a_load - 0.276705103*
   sqr(op1_gt_v942_a_load) - 0.618113867*op1_gt_v942_b_on - 0.884382639*op1_gt_v942_b_load - 0.276705103*
   sqr(op1_gt_v942_b_load) - 2*op1_burner1_fuel - 2*op1_burner2_fuel + op1_pinch_H2O =E= 0;
op1_pinch_CO2_def.. -0.2754665*op1_gt_v943a_a_on - 0.412639513*op1_gt_v943a_a_load - 0.139658905*sqr(
   op1_gt_v943a_a_load) - 0.2754665*op1_gt_v943a_b_on - 0.412639513*op1_gt_v943a_b_load - 0.139658905*
   sqr(op1_gt_v943a_b_load) - 0.2754665*op1_gt_v943a_c_on - 0.412639513*op1_gt_v943a_c_load - 0.139658905*
   sqr(op1_gt_v943a_c_load) - 0.146433875*op1_gt_v942_a_on - 0.278886585*op1_gt_v942_a_load - 0.132747307*
   sqr(op1_gt_v942_a_load) - 0.146433875*op1_gt_v942_b_on - 0.278886585*op1_gt_v942_b_load - 0.132747307*
   sqr(op1_gt_v942_b_load) - op1_burner1_fuel - op1_burner2_fuel + op1_pinch_CO2 =E= 0;
op1_pinch_water_enthalpy_def.. -0.01*(0.0049891277*op1_drum_pressure + 0.9205717090000001*op1_drum_temperature
    - 13.53812*sqr(0.01*op1_drum_temperature) + 1.2044842403*power(0.01*op1_drum_temperature, 3) + 1.0589532e-05*
   sqr(op1_drum_pressure)) + op1_pinch_water_enthalpy + 1.754335 =E= 0;
op1_pinch_heat_above.. op1_gt_v943a_a_exhaust_heat + op1_gt_v943a_b_exhaust_heat + op1_gt_v943a_c_exhaust_heat
    + op1_gt_v942_a_exhaust_heat + op1_gt_v942_b_exhaust_heat + 802.3514474147204*op1_burner1_fuel + 802.3514474147204*op1_burner2_fuel
    - op1_injector_steam_heat - op1_pinch_N2*(0.024229*(op1_drum_temperature + 10) + 5.2605*sqr(0.001*
   (op1_drum_temperature + 10)) - 0.18*power(0.001*(op1_drum_temperature + 10), -1) - 0.7716666666666666*
   power(0.001*(op1_drum_temperature + 10), 3) - 7.067325316278408) - op1_pinch_O2*(0.029154*(op1_drum_temperature
    + 10) + 3.2385*sqr(0.001*(op1_drum_temperature + 10)) + 0.184*power(0.001*(op1_drum_temperature + 10
   ), -1) - 0.33899999999999997*power(0.001*(op1_drum_temperature + 10), 3) - 9.588300761189137) - op1_pinch_H2O*
   (0.034376*(op1_drum_temperature + 10) + 3.9205*sqr(0.001*(op1_drum_temperature + 10)) + 0.423*power(
   0.001*(op1_drum_temperature + 10), -1) - 12.016460014781112) - op1_pinch_CO2*(0.051128*(op1_drum_temperature
    + 10) + 2.184*sqr(0.001*(op1_drum_temperature + 10)) + 1.469*power(0.001*(op1_drum_temperature + 10
   ), -1) - 20.365006577285698) + op1_steam_flow*op1_pinch_water_enthalpy =G= 0;
op1_extraction_pressure_def.. 1.56368914*op1_extraction_temperature - 76.930767*sqr(0.01*op1_extraction_temperature
   ) + 16.95968*power(0.01*op1_extraction_temperature, 3) - 1.415874*power(0.01*op1_extraction_temperature
   , 4) + op1_extraction_pressure - 119.990238 =E= 0;
op1_extraction_liquid_enthalpy_def.. -0.001*(3.5369*op1_extraction_temperature + 10*sqr(0.01*op1_extraction_temperature
   )) + op1_extraction_liquid_enthalpy + 1.0336898 =E= 0;
op1_extraction_evaporation_enthalpy_def.. 0.001*(3.5369*op1_extraction_temperature + 10*sqr(0.01*op1_extraction_temperature
   )) - 0.001*(-1.723792*op1_extraction_temperature + 117.38*sqr(0.01*op1_extraction_temperature) - 13*
   power(0.01*op1_extraction_temperature, 3)) + op1_extraction_evaporation_enthalpy - 3.3968489679999996
    =E= 0;
op1_extraction_liquid_entropy_def.. -0.020460732*op1_extraction_temperature + 0.12036*sqr(0.01*op1_extraction_temperature
   ) + op1_extraction_liquid_entropy + 4.655586398 =E= 0;
op1_extraction_evaporation_entropy_def.. 0.10747269133*op1_extraction_temperature - 1.7080107*sqr(0.01*op1_extraction_temperature
   ) + 0.10484*power(0.01*op1_extraction_temperature, 3) + op1_extraction_evaporation_entropy - 27.81826321742
    =E= 0;
op1_steam_entropy_def.. 0.0006468*op1_drum_pressure - 0.005350000000000001*op1_injector_steam_temperature
    + 0.0153838*sqr(0.01*op1_injector_steam_temperature) + 0.46858*log(0.98*op1_drum_pressure) + op1_steam_entropy
    - 5.61195 =E= 0;
op1_hp_turbine_isentropic_expansion.. -op1_extraction_liquid_entropy + op1_steam_entropy - op1_extraction_evaporation_entropy*
   op1_hp_turbine_isentropic_quality =E= 0;
op1_hp_turbine_isentropic_drop_def.. -op1_injector_steam_enthalpy + op1_extraction_liquid_enthalpy + 
   op1_extraction_evaporation_enthalpy*op1_hp_turbine_isentropic_quality + op1_hp_turbine_isentropic_drop
    =E= 0;
op1_hp_turbine_outlet_enthalpy_def.. -op1_extraction_liquid_enthalpy - op1_extraction_evaporation_enthalpy*
   op1_hp_turbine_quality + op1_hp_turbine_outlet_enthalpy =E= 0;
op1_hp_turbine_drop_def.. -0.8*op1_hp_turbine_isentropic_drop + op1_hp_turbine_drop =E= 0;
op1_hp_turbine_expansion.. -op1_injector_steam_enthalpy + op1_hp_turbine_outlet_enthalpy + op1_hp_turbine_drop
    =E= 0;
op1_hp_turbine_power_def.. -op1_steam_flow*op1_hp_turbine_drop + op1_hp_turbine_power =E= 0;
op1_hp_turbine_stodola.. sqr(0.0196*op1_drum_pressure) - sqr(0.02*op1_extraction_pressure) - sqr(0.01*op1_steam_flow
   )*(0.001*op1_injector_steam_temperature)*op1_hp_turbine_resistance =E= 0;
op1_extraction_onward_flow_def.. -op1_steam_flow + op1_extraction_onward_flow + 3.698611111111111 =E= 0;
op1_lp_turbine_isentropic_expansion.. op1_condenser_liquid_entropy - op1_extraction_liquid_entropy - 
   op1_extraction_evaporation_entropy*op1_hp_turbine_quality + op1_condenser_evaporation_entropy*op1_lp_turbine_isentropic_quality
    =E= 0;
op1_lp_turbine_isentropic_drop_def.. op1_condenser_liquid_enthalpy - op1_hp_turbine_outlet_enthalpy + 
   op1_condenser_evaporation_enthalpy*op1_lp_turbine_isentropic_quality + op1_lp_turbine_isentropic_drop
    =E= 0;
op1_lp_turbine_outlet_enthalpy_def.. -op1_condenser_liquid_enthalpy - op1_condenser_evaporation_enthalpy*
   op1_lp_turbine_quality + op1_lp_turbine_outlet_enthalpy =E= 0;
op1_lp_turbine_drop_def.. -0.85*op1_lp_turbine_isentropic_drop + op1_lp_turbine_drop =E= 0;
op1_lp_turbine_expansion.. -op1_hp_turbine_outlet_enthalpy + op1_lp_turbine_outlet_enthalpy + op1_lp_turbine_drop
    =E= 0;
op1_lp_turbine_power_def.. -op1_extraction_onward_flow*op1_lp_turbine_drop + op1_lp_turbine_power =E= 0;
op1_lp_turbine_stodola.. sqr(0.5*op1_extraction_pressure) - sqr(0.5*op1_condenser_pressure) - sqr(0.01*op1_extraction_onward_flow
   )*(0.001*op1_extraction_temperature)*op1_lp_turbine_resistance =E= 0;
op1_condenser_heat_def.. op1_condenser_liquid_enthalpy*op1_steam_flow - op1_injector_steam_heat - 3.698611111111111*op1_extraction_liquid_enthalpy
    + 3.698611111111111*op1_hp_turbine_outlet_enthalpy + op1_hp_turbine_power + op1_lp_turbine_power + op1_condenser_heat
    =E= 0;
op1_condenser_mean_dt_def.. -(3.1622776601683795)/log((3.1622776601683795)/(op1_condenser_temperature
    - 288.3122776601684) + 1) + op1_condenser_mean_dt =E= 0;
op1_condenser_transfer.. op1_condenser_heat - 2.85*op1_condenser_mean_dt*op1_condenser_area =E= 0;
op1_power_demand.. -op1_pump_power + op1_gt_v943a_a_power + op1_gt_v943a_b_power + op1_gt_v943a_c_power
    + op1_gt_v942_a_power + op1_gt_v942_b_power + op1_hp_turbine_power + op1_lp_turbine_power =E= 750;
op1_fuel_heat_def.. -800.24*(0.0032636435021594036*op1_gt_v943a_a_power + 0.0032636435021594036*op1_gt_v943a_b_power
    + 0.0032636435021594036*op1_gt_v943a_c_power + 0.003737541528239203*op1_gt_v942_a_power + 0.003737541528239203*op1_gt_v942_b_power
    + op1_burner1_fuel + op1_burner2_fuel) + op1_fuel_heat =E= 0;
op2_condenser_pressure_def.. 1.56368914*op2_condenser_temperature - 76.930767*sqr(0.01*op2_condenser_temperature
   ) + 16.95968*power(0.01*op2_condenser_temperature, 3) - 1.415874*power(0.01*op2_condenser_temperature
   , 4) + op2_condenser_pressure - 119.990238 =E= 0;
op2_condenser_liquid_enthalpy_def.. -0.001*(3.5369*op2_condenser_temperature + 10*sqr(0.01*op2_condenser_temperature
   )) + op2_condenser_liquid_enthalpy + 1.0336898 =E= 0;
op2_condenser_evaporation_enthalpy_def.. 0.001*(3.5369*op2_condenser_temperature + 10*sqr(0.01*op2_condenser_temperature
   )) - 0.001*(-1.723792*op2_condenser_temperature + 117.38*sqr(0.01*op2_condenser_temperature) - 13*
   power(0.01*op2_condenser_temperature, 3)) + op2_condenser_evaporation_enthalpy - 3.3968489679999996
    =E= 0;
op2_condenser_liquid_entropy_def.. -0.020460732*op2_condenser_temperature + 0.12036*sqr(0.01*op2_condenser_temperature
   ) + op2_condenser_liquid_entropy + 4.655586398 =E= 0;
op2_condenser_evaporation_entropy_def.. 0.10747269133*op2_condenser_temperature - 1.7080107*sqr(0.01*op2_condenser_temperature
   ) + 0.10484*power(0.01*op2_condenser_temperature, 3) + op2_condenser_evaporation_entropy - 27.81826321742
    =E= 0;
op2_pump_work_def.. -(100*(7.7781596e-06*op2_condenser_temperature - 0.0002174432*sqr(0.01*op2_condenser_temperature
   ) + 2.1564989e-05*power(0.01*op2_condenser_temperature, 3) - 3.339713e-07*op2_condenser_pressure + 1.5848968e-09*
   sqr(op2_condenser_pressure) + 5.7815278e-05))*(-op2_condenser_pressure + op2_pump_pressure) + op2_pump_work
    =E= 0;
op2_pump_power_def.. -1.1494252873563218*op2_steam_flow*(0.001*op2_pump_work) + op2_pump_power =E= 0;
op2_pump_enthalpy_def.. -op2_condenser_liquid_enthalpy - 0.001*op2_pump_work + op2_pump_enthalpy =E= 0;
op2_pump_temperature_def.. -op2_condenser_temperature - 0.23889154323936937*op2_pump_work + op2_pump_temperature
    =E= 0;
op2_drum_pressure_def.. -0.9603999999999999*op2_pump_pressure + op2_drum_pressure =E= 0;
op2_drum_temperature_def.. -(3892.7)/(-log(0.1*op2_drum_pressure) + 9.48654) + op2_drum_temperature - 42.6776
    =E= 0;
op2_drum_enthalpy_def.. -0.001*(-1.723792*op2_drum_temperature + 117.38*sqr(0.01*op2_drum_temperature
   ) - 13*power(0.01*op2_drum_temperature, 3)) + op2_drum_enthalpy - 2.3631591679999997 =E= 0;
op2_gt_v943a_a_load_needs_on.. -op2_gt_v943a_a_on + op2_gt_v943a_a_load =L= 0;
op2_gt_v943a_a_power_def.. -127.35*op2_gt_v943a_a_on - 126.15*op2_gt_v943a_a_load + op2_gt_v943a_a_power
    =E= 0;
op2_gt_v943a_a_exhaust_heat_def.. -131.66358304*op2_gt_v943a_a_on - 198.198438171*op2_gt_v943a_a_load
    - 69.974008726*sqr(op2_gt_v943a_a_load) - 2.252564726*power(op2_gt_v943a_a_load, 3) + 0.011387*power(
   op2_gt_v943a_a_load, 4) + op2_gt_v943a_a_exhaust_heat =E= 0;
op2_gt_v943a_b_load_needs_on.. -op2_gt_v943a_b_on + op2_gt_v943a_b_load =L= 0;
op2_gt_v943a_b_power_def.. -127.35*op2_gt_v943a_b_on - 126.15*op2_gt_v943a_b_load + op2_gt_v943a_b_power
    =E= 0;
op2_gt_v943a_b_exhaust_heat_def.. -131.66358304*op2_gt_v943a_b_on - 198.198438171*op2_gt_v943a_b_load
    - 69.974008726*sqr(op2_gt_v943a_b_load) - 2.252564726*power(op2_gt_v943a_b_load, 3) + 0.011387*power(
   op2_gt_v943a_b_load, 4) + op2_gt_v943a_b_exhaust_heat =E= 0;
op2_gt_v943a_c_load_needs_on.. -op2_gt_v943a_c_on + op2_gt_v943a_c_load =L= 0;
op2_gt_v943a_c_power_def.. -127.35*op2_gt_v943a_c_on - 126.15*op2_gt_v943a_c_load + op2_gt_v943a_c_power
    =E= 0;
op2_gt_v943a_c_exhaust_heat_def.. -131.66358304*op2_gt_v943a_c_on - 198.198438171*op2_gt_v943a_c_load
    - 69.974008726*sqr(op2_gt_v943a_c_load) - 2.252564726*power(op2_gt_v943a_c_load, 3) + 0.011387*power(
   op2_gt_v943a_c_load, 4) + op2_gt_v943a_c_exhaust_heat =E= 0;
op2_gt_v942_a_load_needs_on.. -op2_gt_v942_a_on + op2_gt_v942_a_load =L= 0;
op2_gt_v942_a_power_def.. -75.25*op2_gt_v942_a_on - 74.05000000000001*op2_gt_v942_a_load + op2_gt_v942_a_power
    =E= 0;
op2_gt_v942_a_exhaust_heat_def.. -93.587104071*op2_gt_v942_a_on - 141.356030094*op2_gt_v942_a_load - 50.809175011*
   sqr(op2_gt_v942_a_load) - 1.675243554*power(op2_gt_v942_a_load, 3) + 0.002631697*power(op2_gt_v942_a_load
   , 4) + op2_gt_v942_a_exhaust_heat =E= 0;
op2_gt_v942_b_load_needs_on.. -op2_gt_v942_b_on + op2_gt_v942_b_load =L= 0;
op2_gt_v942_b_power_def.. -75.25*op2_gt_v942_b_on - 74.05000000000001*op2_gt_v942_b_load + op2_gt_v942_b_power
    =E= 0;
op2_gt_v942_b_exhaust_heat_def.. -93.587104071*op2_gt_v942_b_on - 141.356030094*op2_gt_v942_b_load - 50.809175011*
   sqr(op2_gt_v942_b_load) - 1.675243554*power(op2_gt_v942_b_load, 3) + 0.002631697*power(op2_gt_v942_b_load
   , 4) + op2_gt_v942_b_exhaust_heat =E= 0;
op2_gt_v943a_c_on_after_twin.. -op2_gt_v943a_a_on + op2_gt_v943a_c_on =L= 0;
op2_gt_v943a_c_load_after_twin.. -op2_gt_v943a_a_power + op2_gt_v943a_c_power =L= 0;
op2_hrsg1_needs_a_turbine.. -op2_gt_v943a_a_on - op2_gt_v943a_c_on - op2_gt_v942_a_on + op2_hrsg1_on =L= 0;
op2_hrsg1_follows_turbine1.. -op2_gt_v943a_a_on + op2_hrsg1_on =G= 0;
op2_hrsg1_follows_turbine2.. -op2_gt_v943a_c_on + op2_hrsg1_on =G= 0;
op2_hrsg1_follows_turbine3.. -op2_gt_v942_a_on + op2_hrsg1_on =G= 0;
op2_burner1_needs_gas.. -op2_hrsg1_on + op2_burner1_on =L= 0;
op2_burner1_least_fuel.. -0.001*op2_burner1_on + op2_burner1_fuel =G= 0;
op2_burner1_most_fuel.. -0.277083333333333*op2_burner1_on + op2_burner1_fuel =L= 0;
op2_hrsg1_N2_def.. -8.428769591*op2_gt_v943a_a_on - 8.141198732*op2_gt_v943a_a_load + 0.127776652*sqr(
   op2_gt_v943a_a_load) - 8.428769591*op2_gt_v943a_c_on - 8.141198732*op2_gt_v943a_c_load + 0.127776652*
   sqr(op2_gt_v943a_c_load) - 6.579160469*op2_gt_v942_a_on - 6.271654968*op2_gt_v942_a_load + 0.097795857*
   sqr(op2_gt_v942_a_load) - 9.5007703891824*(-op2_hrsg1_on + 1) + op2_hrsg1_N2 =E= 0;
op2_hrsg1_O2_def.. -1.748187628*op2_gt_v943a_a_on - 1.338478745*op2_gt_v943a_a_load + 0.370030782*sqr(
   op2_gt_v943a_a_load) - 1.748187628*op2_gt_v943a_c_on - 1.338478745*op2_gt_v943a_c_load + 0.370030782*
   sqr(op2_gt_v943a_c_load) - 1.501632985*op2_gt_v942_a_on - 1.132734612*op2_gt_v942_a_load + 0.311656553*
   sqr(op2_gt_v942_a_load) + 2*op2_burner1_fuel - 1.96456643107904*(-op2_hrsg1_on + 1) + op2_hrsg1_O2
    =E= 0;
op2_hrsg1_H2O_def.. -0.784471452*op2_gt_v943a_a_on - 1.134787838*op2_gt_v943a_a_load - 0.358148529*sqr(
   op2_gt_v943a_a_load) - 0.784471452*op2_gt_v943a_c_on - 1.134787838*op2_gt_v943a_c_load - 0.358148529*
   sqr(op2_gt_v943a_c_load) - 0.618113867*op2_gt_v942_a_on - 0.884382639*op2_gt_v942_a_load - 0.276705103*
   sqr(op2_gt_v942_a_load) - 2*op2_burner1_fuel - 1.094071135534052*(-op2_hrsg1_on + 1) + op2_hrsg1_H2O
    =E= 0;
op2_hrsg1_CO2_def.. -0.2754665*op2_gt_v943a_a_on - 0.412639513*op2_gt_v943a_a_load - 0.139658905*sqr(
   op2_gt_v943a_a_load) - 0.2754665*op2_gt_v943a_c_on - 0.412639513*op2_gt_v943a_c_load - 0.139658905*
   sqr(op2_gt_v943a_c_load) - 0.146433875*op2_gt_v942_a_on - 0.278886585*op2_gt_v942_a_load - 0.132747307*
   sqr(op2_gt_v942_a_load) - op2_burner1_fuel - 0.306542874769292*(-op2_hrsg1_on + 1) + op2_hrsg1_CO2
    =E= 0;
op2_hrsg1_gas_flow_def.. -op2_hrsg1_N2 - op2_hrsg1_O2 - op2_hrsg1_H2O - op2_hrsg1_CO2 + op2_hrsg1_gas_flow
    =E= 0;
op2_hrsg1_fired_gas_heat_def.. -op2_hrsg1_N2*(0.024229*op2_hrsg1_fired_gas_temperature + 5.2605*sqr(0.001*op2_hrsg1_fired_gas_temperature
   ) - 0.18*power(0.001*op2_hrsg1_fired_gas_temperature, -1) - 0.7716666666666666*power(0.001*op2_hrsg1_fired_gas_temperature
   , 3) - 7.067325316278408) - op2_hrsg1_O2*(0.029154*op2_hrsg1_fired_gas_temperature + 3.2385*sqr(0.001*op2_hrsg1_fired_gas_temperature
   ) + 0.184*power(0.001*op2_hrsg1_fired_gas_temperature, -1) - 0.33899999999999997*power(0.001*op2_hrsg1_fired_gas_temperature
   , 3) - 9.588300761189137) - op2_hrsg1_H2O*(0.034376*op2_hrsg1_fired_gas_temperature + 3.9205*sqr(0.001*op2_hrsg1_fired_gas_temperature
   ) + 0.423*power(0.001*op2_hrsg1_fired_gas_temperature, -1) - 12.016460014781112) - op2_hrsg1_CO2*(
   0.051128*op2_hrsg1_fired_gas_temperature + 2.184*sqr(0.001*op2_hrsg1_fired_gas_temperature) + 1.469*
   power(0.001*op2_hrsg1_fired_gas_temperature, -1) - 20.365006577285698) + op2_hrsg1_fired_gas_heat =E= 0;
op2_hrsg1_gas_supply.. -op2_gt_v943a_a_exhaust_heat - op2_gt_v943a_c_exhaust_heat - op2_gt_v942_a_exhaust_heat
    - 802.3514474147204*op2_burner1_fuel - 171.28458009345925*(-op2_hrsg1_on + 1) + op2_hrsg1_fired_gas_heat
    =E= 0;
op2_hrsg1_no_steaming.. -op2_drum_temperature + op2_hrsg1_hot_water_temperature =L= 0;
op2_hrsg1_hot_water_enthalpy_def.. -0.01*(0.0049891277*op2_drum_pressure + 0.9205717090000001*op2_hrsg1_hot_water_temperature
    - 13.53812*sqr(0.01*op2_hrsg1_hot_water_temperature) + 1.2044842403*power(0.01*op2_hrsg1_hot_water_temperature
   , 3) + 1.0589532e-05*sqr(op2_drum_pressure)) + op2_hrsg1_hot_water_enthalpy + 1.754335 =E= 0;
op2_hrsg1_steam_enthalpy_def.. -0.001*(9.192390199999998*op2_drum_pressure + 1.7098900000000001*op2_hrsg1_steam_temperature
    + 2.7*sqr(0.01*op2_hrsg1_steam_temperature) - 1e-05*sqr(0.98*op2_drum_pressure) - 0.403*(0.01*op2_hrsg1_steam_temperature
   )*(0.98*op2_drum_pressure) - 58.9661864*(0.98*op2_drum_pressure)/(0.01*op2_hrsg1_steam_temperature
   )) + op2_hrsg1_steam_enthalpy - 2.01224356 =E= 0;
op2_hrsg1_feed_heat_def.. -op2_pump_enthalpy*op2_hrsg1_water_flow + op2_hrsg1_feed_heat =E= 0;
op2_hrsg1_hot_water_heat_def.. -op2_hrsg1_hot_water_enthalpy*op2_hrsg1_water_flow + op2_hrsg1_hot_water_heat
    =E= 0;
op2_hrsg1_vapour_heat_def.. -op2_drum_enthalpy*op2_hrsg1_water_flow + op2_hrsg1_vapour_heat =E= 0;
op2_hrsg1_steam_heat_def.. -op2_hrsg1_steam_enthalpy*op2_hrsg1_water_flow + op2_hrsg1_steam_heat =E= 0;
op2_hrsg1_superheater_gas_heat_def.. -op2_hrsg1_N2*(0.024229*op2_hrsg1_superheater_gas_temperature + 5.2605*
   sqr(0.001*op2_hrsg1_superheater_gas_temperature) - 0.18*power(0.001*op2_hrsg1_superheater_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op2_hrsg1_superheater_gas_temperature, 3) - 7.067325316278408
   ) - op2_hrsg1_O2*(0.029154*op2_hrsg1_superheater_gas_temperature + 3.2385*sqr(0.001*op2_hrsg1_superheater_gas_temperature
   ) + 0.184*power(0.001*op2_hrsg1_superheater_gas_temperature, -1) - 0.33899999999999997*power(0.001*op2_hrsg1_superheater_gas_temperature
   , 3) - 9.588300761189137) - op2_hrsg1_H2O*(0.034376*op2_hrsg1_superheater_gas_temperature + 3.9205*
   sqr(0.001*op2_hrsg1_superheater_gas_temperature) + 0.423*power(0.001*op2_hrsg1_superheater_gas_temperature
   , -1) - 12.016460014781112) - op2_hrsg1_CO2*(0.051128*op2_hrsg1_superheater_gas_temperature + 2.184*
   sqr(0.001*op2_hrsg1_superheater_gas_temperature) + 1.469*power(0.001*op2_hrsg1_superheater_gas_temperature
   , -1) - 20.365006577285698) + op2_hrsg1_superheater_gas_heat =E= 0;
op2_hrsg1_evaporator_gas_heat_def.. -op2_hrsg1_N2*(0.024229*op2_hrsg1_evaporator_gas_temperature + 5.2605*
   sqr(0.001*op2_hrsg1_evaporator_gas_temperature) - 0.18*power(0.001*op2_hrsg1_evaporator_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op2_hrsg1_evaporator_gas_temperature, 3) - 7.067325316278408
   ) - op2_hrsg1_O2*(0.029154*op2_hrsg1_evaporator_gas_temperature + 3.2385*sqr(0.001*op2_hrsg1_evaporator_gas_temperature
   ) + 0.184*power(0.001*op2_hrsg1_evaporator_gas_temperature, -1) - 0.33899999999999997*power(0.001*op2_hrsg1_evaporator_gas_temperature
   , 3) - 9.588300761189137) - op2_hrsg1_H2O*(0.034376*op2_hrsg1_evaporator_gas_temperature + 3.9205*
   sqr(0.001*op2_hrsg1_evaporator_gas_temperature) + 0.423*power(0.001*op2_hrsg1_evaporator_gas_temperature
   , -1) - 12.016460014781112) - op2_hrsg1_CO2*(0.051128*op2_hrsg1_evaporator_gas_temperature + 2.184*
   sqr(0.001*op2_hrsg1_evaporator_gas_temperature) + 1.469*power(0.001*op2_hrsg1_evaporator_gas_temperature
   , -1) - 20.365006577285698) + op2_hrsg1_evaporator_gas_heat =E= 0;
op2_hrsg1_stack_gas_heat_def.. -op2_hrsg1_N2*(0.024229*op2_hrsg1_stack_gas_temperature + 5.2605*sqr(0.001*op2_hrsg1_stack_gas_temperature
   ) - 0.18*power(0.001*op2_hrsg1_stack_gas_temperature, -1) - 0.7716666666666666*power(0.001*op2_hrsg1_stack_gas_temperature
   , 3) - 7.067325316278408) - op2_hrsg1_O2*(0.029154*op2_hrsg1_stack_gas_temperature + 3.2385*sqr(0.001*op2_hrsg1_stack_gas_temperature
   ) + 0.184*power(0.001*op2_hrsg1_stack_gas_temperature, -1) - 0.33899999999999997*power(0.001*op2_hrsg1_stack_gas_temperature
   , 3) - 9.588300761189137) - op2_hrsg1_H2O*(0.034376*op2_hrsg1_stack_gas_temperature + 3.9205*sqr(0.001*op2_hrsg1_stack_gas_temperature
   ) + 0.423*power(0.001*op2_hrsg1_stack_gas_temperature, -1) - 12.016460014781112) - op2_hrsg1_CO2*(
   0.051128*op2_hrsg1_stack_gas_temperature + 2.184*sqr(0.001*op2_hrsg1_stack_gas_temperature) + 1.469*
   power(0.001*op2_hrsg1_stack_gas_temperature, -1) - 20.365006577285698) + op2_hrsg1_stack_gas_heat =E= 0;
op2_hrsg1_superheater_heat_def.. op2_hrsg1_vapour_heat - op2_hrsg1_steam_heat + op2_hrsg1_superheater_heat
    =E= 0;
op2_hrsg1_superheater_gas_balance.. -op2_hrsg1_fired_gas_heat + op2_hrsg1_superheater_gas_heat + op2_hrsg1_superheater_heat
    =E= 0;
op2_hrsg1_superheater_hot_end_dt_def.. -op2_hrsg1_fired_gas_temperature + op2_hrsg1_steam_temperature
    + op2_hrsg1_superheater_hot_end_dt =E= 0;
op2_hrsg1_superheater_cold_end_dt_def.. op2_drum_temperature - op2_hrsg1_superheater_gas_temperature + op2_hrsg1_superheater_cold_end_dt
    =E= 0;
op2_hrsg1_superheater_ends_differ.. -op2_hrsg1_superheater_hot_end_dt + op2_hrsg1_superheater_cold_end_dt
    - 10 =G= 0;
op2_hrsg1_superheater_log_mean.. -op2_hrsg1_superheater_hot_end_dt + op2_hrsg1_superheater_cold_end_dt
    + op2_hrsg1_superheater_mean_dt*(log(op2_hrsg1_superheater_hot_end_dt) - log(op2_hrsg1_superheater_cold_end_dt
   )) =E= 0;
op2_hrsg1_superheater_gas_factor_def.. -(op2_hrsg1_gas_flow/op1_hrsg1_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg1_fired_gas_temperature + op1_hrsg1_superheater_gas_temperature) - 0.5*(op2_hrsg1_fired_gas_temperature
    + op2_hrsg1_superheater_gas_temperature)) + 1) + op2_hrsg1_superheater_gas_factor =E= 0;
op2_hrsg1_superheater_least_gas_factor.. -0.5*op2_hrsg1_on - 0.05*(-op2_hrsg1_on + 1) + op2_hrsg1_superheater_gas_factor
    =G= 0;
op2_hrsg1_superheater_most_gas_factor.. -1.1*op2_hrsg1_on - 7*(-op2_hrsg1_on + 1) + op2_hrsg1_superheater_gas_factor
    =L= 0;
op2_hrsg1_superheater_steam_factor_def.. -(op2_hrsg1_water_flow/op1_hrsg1_water_flow)**(0.784) + op2_hrsg1_superheater_steam_factor
    =E= 0;
op2_hrsg1_superheater_least_steam_factor.. -0.5*op2_hrsg1_on - 0.05*(-op2_hrsg1_on + 1) + op2_hrsg1_superheater_steam_factor
    =G= 0;
op2_hrsg1_superheater_most_steam_factor.. -1.1*op2_hrsg1_on - 7*(-op2_hrsg1_on + 1) + op2_hrsg1_superheater_steam_factor
    =L= 0;
op2_hrsg1_superheater_factor_def.. -(0.022)/((1)/(500*op2_hrsg1_superheater_steam_factor) + (1)/(50*op2_hrsg1_superheater_gas_factor
   )) + op2_hrsg1_superheater_factor =E= 0;
op2_hrsg1_superheater_idle_above.. -35*(-op2_hrsg1_on + 1) + op2_hrsg1_superheater_idle_conductance =L= 0;
op2_hrsg1_superheater_idle_below.. 35*(-op2_hrsg1_on + 1) + op2_hrsg1_superheater_idle_conductance =G= 0;
op2_hrsg1_superheater_conductance_def.. -0.045*op1_hrsg1_superheater_area*op2_hrsg1_superheater_factor
    - op2_hrsg1_superheater_idle_conductance + op2_hrsg1_superheater_conductance =E= 0;
op2_hrsg1_superheater_transfer.. op2_hrsg1_superheater_heat - op2_hrsg1_superheater_mean_dt*op2_hrsg1_superheater_conductance
    =E= 0;
op2_hrsg1_evaporator_heat_def.. op2_hrsg1_hot_water_heat - op2_hrsg1_vapour_heat + op2_hrsg1_evaporator_heat
    =E= 0;
op2_hrsg1_evaporator_gas_balance.. -op2_hrsg1_superheater_gas_heat + op2_hrsg1_evaporator_gas_heat + op2_hrsg1_evaporator_heat
    =E= 0;
op2_hrsg1_evaporator_hot_end_dt_def.. op2_drum_temperature - op2_hrsg1_superheater_gas_temperature + op2_hrsg1_evaporator_hot_end_dt
    =E= 0;
op2_hrsg1_evaporator_cold_end_dt_def.. op2_drum_temperature - op2_hrsg1_evaporator_gas_temperature + op2_hrsg1_evaporator_cold_end_dt
    =E= 0;
op2_hrsg1_evaporator_log_mean.. -op2_hrsg1_evaporator_hot_end_dt + op2_hrsg1_evaporator_cold_end_dt + 
   op2_hrsg1_evaporator_mean_dt*(log(op2_hrsg1_evaporator_hot_end_dt) - log(op2_hrsg1_evaporator_cold_end_dt
   )) =E= 0;
op2_hrsg1_evaporator_gas_factor_def.. -(op2_hrsg1_gas_flow/op1_hrsg1_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg1_superheater_gas_temperature + op1_hrsg1_evaporator_gas_temperature) - 0.5*(op2_hrsg1_superheater_gas_temperature
    + op2_hrsg1_evaporator_gas_temperature)) + 1) + op2_hrsg1_evaporator_gas_factor =E= 0;
op2_hrsg1_evaporator_least_gas_factor.. -0.5*op2_hrsg1_on - 0.05*(-op2_hrsg1_on + 1) + op2_hrsg1_evaporator_gas_factor
    =G= 0;
op2_hrsg1_evaporator_most_gas_factor.. -1.1*op2_hrsg1_on - 7*(-op2_hrsg1_on + 1) + op2_hrsg1_evaporator_gas_factor
    =L= 0;
op2_hrsg1_evaporator_idle_above.. -35*(-op2_hrsg1_on + 1) + op2_hrsg1_evaporator_idle_conductance =L= 0;
op2_hrsg1_evaporator_idle_below.. 35*(-op2_hrsg1_on + 1) + op2_hrsg1_evaporator_idle_conductance =G= 0;
op2_hrsg1_evaporator_conductance_def.. -0.045*op1_hrsg1_evaporator_area*op2_hrsg1_evaporator_gas_factor
    - op2_hrsg1_evaporator_idle_conductance + op2_hrsg1_evaporator_conductance =E= 0;
op2_hrsg1_evaporator_transfer.. op2_hrsg1_evaporator_heat - op2_hrsg1_evaporator_mean_dt*op2_hrsg1_evaporator_conductance
    =E= 0;
op2_hrsg1_economiser_heat_def.. op2_hrsg1_feed_heat - op2_hrsg1_hot_water_heat + op2_hrsg1_economiser_heat
    =E= 0;
op2_hrsg1_economiser_gas_balance.. -op2_hrsg1_evaporator_gas_heat + op2_hrsg1_stack_gas_heat + op2_hrsg1_economiser_heat
    =E= 0;
op2_hrsg1_economiser_hot_end_dt_def.. op2_hrsg1_hot_water_temperature - op2_hrsg1_evaporator_gas_temperature
    + op2_hrsg1_economiser_hot_end_dt =E= 0;
op2_hrsg1_economiser_cold_end_dt_def.. op2_pump_temperature - op2_hrsg1_stack_gas_temperature + op2_hrsg1_economiser_cold_end_dt
    =E= 0;
op2_hrsg1_economiser_log_mean.. -op2_hrsg1_economiser_hot_end_dt + op2_hrsg1_economiser_cold_end_dt + 
   op2_hrsg1_economiser_mean_dt*(log(op2_hrsg1_economiser_hot_end_dt) - log(op2_hrsg1_economiser_cold_end_dt
   )) =E= 0;
op2_hrsg1_economiser_gas_factor_def.. -(op2_hrsg1_gas_flow/op1_hrsg1_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg1_evaporator_gas_temperature + op1_hrsg1_stack_gas_temperature) - 0.5*(op2_hrsg1_evaporator_gas_temperature
    + op2_hrsg1_stack_gas_temperature)) + 1) + op2_hrsg1_economiser_gas_factor =E= 0;
op2_hrsg1_economiser_least_gas_factor.. -0.5*op2_hrsg1_on - 0.05*(-op2_hrsg1_on + 1) + op2_hrsg1_economiser_gas_factor
    =G= 0;
op2_hrsg1_economiser_most_gas_factor.. -1.1*op2_hrsg1_on - 7*(-op2_hrsg1_on + 1) + op2_hrsg1_economiser_gas_factor
    =L= 0;
op2_hrsg1_economiser_idle_above.. -35*(-op2_hrsg1_on + 1) + op2_hrsg1_economiser_idle_conductance =L= 0;
op2_hrsg1_economiser_idle_below.. 35*(-op2_hrsg1_on + 1) + op2_hrsg1_economiser_idle_conductance =G= 0;
op2_hrsg1_economiser_conductance_def.. -0.045*op1_hrsg1_economiser_area*op2_hrsg1_economiser_gas_factor
    - op2_hrsg1_economiser_idle_conductance + op2_hrsg1_economiser_conductance =E= 0;
op2_hrsg1_economiser_transfer.. op2_hrsg1_economiser_heat - op2_hrsg1_economiser_mean_dt*op2_hrsg1_economiser_conductance
    =E= 0;
op2_hrsg1_delivered_flow_def.. -op2_hrsg1_on*op2_hrsg1_water_flow + op2_hrsg1_delivered_flow =E= 0;
op2_hrsg1_delivered_heat_def.. -op2_hrsg1_on*op2_hrsg1_steam_heat + op2_hrsg1_delivered_heat =E= 0;
op2_hrsg2_needs_a_turbine.. -op2_gt_v943a_b_on - op2_gt_v942_b_on + op2_hrsg2_on =L= 0;
op2_hrsg2_follows_turbine1.. -op2_gt_v943a_b_on + op2_hrsg2_on =G= 0;
op2_hrsg2_follows_turbine2.. -op2_gt_v942_b_on + op2_hrsg2_on =G= 0;
op2_burner2_needs_gas.. -op2_hrsg2_on + op2_burner2_on =L= 0;
op2_burner2_least_fuel.. -0.001*op2_burner2_on + op2_burner2_fuel =G= 0;
op2_burner2_most_fuel.. -0.277083333333333*op2_burner2_on + op2_burner2_fuel =L= 0;
op2_hrsg2_N2_def.. -8.428769591*op2_gt_v943a_b_on - 8.141198732*op2_gt_v943a_b_load + 0.127776652*sqr(
   op2_gt_v943a_b_load) - 6.579160469*op2_gt_v942_b_on - 6.271654968*op2_gt_v942_b_load + 0.097795857*
   sqr(op2_gt_v942_b_load) - 9.5007703891824*(-op2_hrsg2_on + 1) + op2_hrsg2_N2 =E= 0;
op2_hrsg2_O2_def.. -1.748187628*op2_gt_v943a_b_on - 1.338478745*op2_gt_v943a_b_load + 0.370030782*sqr(
   op2_gt_v943a_b_load) - 1.501632985*op2_gt_v942_b_on - 1.132734612*op2_gt_v942_b_load + 0.311656553*
   sqr(op2_gt_v942_b_load) + 2*op2_burner2_fuel - 1.96456643107904*(-op2_hrsg2_on + 1) + op2_hrsg2_O2
    =E= 0;
op2_hrsg2_H2O_def.. -0.784471452*op2_gt_v943a_b_on - 1.134787838*op2_gt_v943a_b_load - 0.358148529*sqr(
   op2_gt_v943a_b_load) - 0.618113867*op2_gt_v942_b_on - 0.884382639*op2_gt_v942_b_load - 0.276705103*
   sqr(op2_gt_v942_b_load) - 2*op2_burner2_fuel - 1.094071135534052*(-op2_hrsg2_on + 1) + op2_hrsg2_H2O
    =E= 0;
op2_hrsg2_CO2_def.. -0.2754665*op2_gt_v943a_b_on - 0.412639513*op2_gt_v943a_b_load - 0.139658905*sqr(
   op2_gt_v943a_b_load) - 0.146433875*op2_gt_v942_b_on - 0.278886585*op2_gt_v942_b_load - 0.132747307*
   sqr(op2_gt_v942_b_load) - op2_burner2_fuel - 0.306542874769292*(-op2_hrsg2_on + 1) + op2_hrsg2_CO2
    =E= 0;
op2_hrsg2_gas_flow_def.. -op2_hrsg2_N2 - op2_hrsg2_O2 - op2_hrsg2_H2O - op2_hrsg2_CO2 + op2_hrsg2_gas_flow
    =E= 0;
op2_hrsg2_fired_gas_heat_def.. -op2_hrsg2_N2*(0.024229*op2_hrsg2_fired_gas_temperature + 5.2605*sqr(0.001*op2_hrsg2_fired_gas_temperature
   ) - 0.18*power(0.001*op2_hrsg2_fired_gas_temperature, -1) - 0.7716666666666666*power(0.001*op2_hrsg2_fired_gas_temperature
   , 3) - 7.067325316278408) - op2_hrsg2_O2*(0.029154*op2_hrsg2_fired_gas_temperature + 3.2385*sqr(0.001*op2_hrsg2_fired_gas_temperature
   ) + 0.184*power(0.001*op2_hrsg2_fired_gas_temperature, -1) - 0.33899999999999997*power(0.001*op2_hrsg2_fired_gas_temperature
   , 3) - 9.588300761189137) - op2_hrsg2_H2O*(0.034376*op2_hrsg2_fired_gas_temperature + 3.9205*sqr(0.001*op2_hrsg2_fired_gas_temperature
   ) + 0.423*power(0.001*op2_hrsg2_fired_gas_temperature, -1) - 12.016460014781112) - op2_hrsg2_CO2*(
   0.051128*op2_hrsg2_fired_gas_temperature + 2.184*sqr(0.001*op2_hrsg2_fired_gas_temperature) + 1.469*
   power(0.001*op2_hrsg2_fired_gas_temperature, -1) - 20.365006577285698) + op2_hrsg2_fired_gas_heat =E= 0;
op2_hrsg2_gas_supply.. -op2_gt_v943a_b_exhaust_heat - op2_gt_v942_b_exhaust_heat - 802.3514474147204*op2_burner2_fuel
    - 171.28458009345925*(-op2_hrsg2_on + 1) + op2_hrsg2_fired_gas_heat =E= 0;
op2_hrsg2_no_steaming.. -op2_drum_temperature + op2_hrsg2_hot_water_temperature =L= 0;
op2_hrsg2_hot_water_enthalpy_def.. -0.01*(0.0049891277*op2_drum_pressure + 1.0589532e-05*sqr(op2_drum_pressure
   ) + 0.9205717090000001*op2_hrsg2_hot_water_temperature - 13.53812*sqr(0.01*op2_hrsg2_hot_water_temperature
   ) + 1.2044842403*power(0.01*op2_hrsg2_hot_water_temperature, 3)) + op2_hrsg2_hot_water_enthalpy + 1.754335
    =E= 0;
op2_hrsg2_steam_enthalpy_def.. -0.001*(9.192390199999998*op2_drum_pressure - 1e-05*sqr(0.98*op2_drum_pressure
   ) + 1.7098900000000001*op2_hrsg2_steam_temperature + 2.7*sqr(0.01*op2_hrsg2_steam_temperature) - 0.403*
   (0.98*op2_drum_pressure)*(0.01*op2_hrsg2_steam_temperature) - 58.9661864*(0.98*op2_drum_pressure)/
   (0.01*op2_hrsg2_steam_temperature)) + op2_hrsg2_steam_enthalpy - 2.01224356 =E= 0;
op2_hrsg2_feed_heat_def.. -op2_pump_enthalpy*op2_hrsg2_water_flow + op2_hrsg2_feed_heat =E= 0;
op2_hrsg2_hot_water_heat_def.. -op2_hrsg2_hot_water_enthalpy*op2_hrsg2_water_flow + op2_hrsg2_hot_water_heat
    =E= 0;
op2_hrsg2_vapour_heat_def.. -op2_drum_enthalpy*op2_hrsg2_water_flow + op2_hrsg2_vapour_heat =E= 0;
op2_hrsg2_steam_heat_def.. -op2_hrsg2_steam_enthalpy*op2_hrsg2_water_flow + op2_hrsg2_steam_heat =E= 0;
op2_hrsg2_superheater_gas_heat_def.. -op2_hrsg2_N2*(0.024229*op2_hrsg2_superheater_gas_temperature + 5.2605*
   sqr(0.001*op2_hrsg2_superheater_gas_temperature) - 0.18*power(0.001*op2_hrsg2_superheater_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op2_hrsg2_superheater_gas_temperature, 3) - 7.067325316278408
   ) - op2_hrsg2_O2*(0.029154*op2_hrsg2_superheater_gas_temperature + 3.2385*sqr(0.001*op2_hrsg2_superheater_gas_temperature
   ) + 0.184*power(0.001*op2_hrsg2_superheater_gas_temperature, -1) - 0.33899999999999997*power(0.001*op2_hrsg2_superheater_gas_temperature
   , 3) - 9.588300761189137) - op2_hrsg2_H2O*(0.034376*op2_hrsg2_superheater_gas_temperature + 3.9205*
   sqr(0.001*op2_hrsg2_superheater_gas_temperature) + 0.423*power(0.001*op2_hrsg2_superheater_gas_temperature
   , -1) - 12.016460014781112) - op2_hrsg2_CO2*(0.051128*op2_hrsg2_superheater_gas_temperature + 2.184*
   sqr(0.001*op2_hrsg2_superheater_gas_temperature) + 1.469*power(0.001*op2_hrsg2_superheater_gas_temperature
   , -1) - 20.365006577285698) + op2_hrsg2_superheater_gas_heat =E= 0;
op2_hrsg2_evaporator_gas_heat_def.. -op2_hrsg2_N2*(0.024229*op2_hrsg2_evaporator_gas_temperature + 5.2605*
   sqr(0.001*op2_hrsg2_evaporator_gas_temperature) - 0.18*power(0.001*op2_hrsg2_evaporator_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op2_hrsg2_evaporator_gas_temperature, 3) - 7.067325316278408
   ) - op2_hrsg2_O2*(0.029154*op2_hrsg2_evaporator_gas_temperature + 3.2385*sqr(0.001*op2_hrsg2_evaporator_gas_temperature
   ) + 0.184*power(0.001*op2_hrsg2_evaporator_gas_temperature, -1) - 0.33899999999999997*power(0.001*op2_hrsg2_evaporator_gas_temperature
   , 3) - 9.588300761189137) - op2_hrsg2_H2O*(0.034376*op2_hrsg2_evaporator_gas_temperature + 3.9205*
   sqr(0.001*op2_hrsg2_evaporator_gas_temperature) + 0.423*power(0.001*op2_hrsg2_evaporator_gas_temperature
   , -1) - 12.016460014781112) - op2_hrsg2_CO2*(0.051128*op2_hrsg2_evaporator_gas_temperature + 2.184*
   sqr(0.001*op2_hrsg2_evaporator_gas_temperature) + 1.469*power(0.001*op2_hrsg2_evaporator_gas_temperature
   , -1) - 20.365006577285698) + op2_hrsg2_evaporator_gas_heat =E= 0;
op2_hrsg2_stack_gas_heat_def.. -op2_hrsg2_N2*(0.024229*op2_hrsg2_stack_gas_temperature + 5.2605*sqr(0.001*op2_hrsg2_stack_gas_temperature
   ) - 0.18*power(0.001*op2_hrsg2_stack_gas_temperature, -1) - 0.7716666666666666*power(0.001*op2_hrsg2_stack_gas_temperature
   , 3) - 7.067325316278408) - op2_hrsg2_O2*(0.029154*op2_hrsg2_stack_gas_temperature + 3.2385*sqr(0.001*op2_hrsg2_stack_gas_temperature
   ) + 0.184*power(0.001*op2_hrsg2_stack_gas_temperature, -1) - 0.33899999999999997*power(0.001*op2_hrsg2_stack_gas_temperature
   , 3) - 9.588300761189137) - op2_hrsg2_H2O*(0.034376*op2_hrsg2_stack_gas_temperature + 3.9205*sqr(0.001*op2_hrsg2_stack_gas_temperature
   ) + 0.423*power(0.001*op2_hrsg2_stack_gas_temperature, -1) - 12.016460014781112) - op2_hrsg2_CO2*(
   0.051128*op2_hrsg2_stack_gas_temperature + 2.184*sqr(0.001*op2_hrsg2_stack_gas_temperature) + 1.469*
   power(0.001*op2_hrsg2_stack_gas_temperature, -1) - 20.365006577285698) + op2_hrsg2_stack_gas_heat =E= 0;
op2_hrsg2_superheater_heat_def.. op2_hrsg2_vapour_heat - op2_hrsg2_steam_heat + op2_hrsg2_superheater_heat
    =E= 0;
op2_hrsg2_superheater_gas_balance.. -op2_hrsg2_fired_gas_heat + op2_hrsg2_superheater_gas_heat + op2_hrsg2_superheater_heat
    =E= 0;
op2_hrsg2_superheater_hot_end_dt_def.. -op2_hrsg2_fired_gas_temperature + op2_hrsg2_steam_temperature
    + op2_hrsg2_superheater_hot_end_dt =E= 0;
op2_hrsg2_superheater_cold_end_dt_def.. op2_drum_temperature - op2_hrsg2_superheater_gas_temperature + op2_hrsg2_superheater_cold_end_dt
    =E= 0;
op2_hrsg2_superheater_ends_differ.. -op2_hrsg2_superheater_hot_end_dt + op2_hrsg2_superheater_cold_end_dt
    - 10 =G= 0;
op2_hrsg2_superheater_log_mean.. -op2_hrsg2_superheater_hot_end_dt + op2_hrsg2_superheater_cold_end_dt
    + op2_hrsg2_superheater_mean_dt*(log(op2_hrsg2_superheater_hot_end_dt) - log(op2_hrsg2_superheater_cold_end_dt
   )) =E= 0;
op2_hrsg2_superheater_gas_factor_def.. -(op2_hrsg2_gas_flow/op1_hrsg2_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg2_fired_gas_temperature + op1_hrsg2_superheater_gas_temperature) - 0.5*(op2_hrsg2_fired_gas_temperature
    + op2_hrsg2_superheater_gas_temperature)) + 1) + op2_hrsg2_superheater_gas_factor =E= 0;
op2_hrsg2_superheater_least_gas_factor.. -0.5*op2_hrsg2_on - 0.05*(-op2_hrsg2_on + 1) + op2_hrsg2_superheater_gas_factor
    =G= 0;
op2_hrsg2_superheater_most_gas_factor.. -1.1*op2_hrsg2_on - 7*(-op2_hrsg2_on + 1) + op2_hrsg2_superheater_gas_factor
    =L= 0;
op2_hrsg2_superheater_steam_factor_def.. -(op2_hrsg2_water_flow/op1_hrsg2_water_flow)**(0.784) + op2_hrsg2_superheater_steam_factor
    =E= 0;
op2_hrsg2_superheater_least_steam_factor.. -0.5*op2_hrsg2_on - 0.05*(-op2_hrsg2_on + 1) + op2_hrsg2_superheater_steam_factor
    =G= 0;
op2_hrsg2_superheater_most_steam_factor.. -1.1*op2_hrsg2_on - 7*(-op2_hrsg2_on + 1) + op2_hrsg2_superheater_steam_factor
    =L= 0;
op2_hrsg2_superheater_factor_def.. -(0.022)/((1)/(500*op2_hrsg2_superheater_steam_factor) + (1)/(50*op2_hrsg2_superheater_gas_factor
   )) + op2_hrsg2_superheater_factor =E= 0;
op2_hrsg2_superheater_idle_above.. -35*(-op2_hrsg2_on + 1) + op2_hrsg2_superheater_idle_conductance =L= 0;
op2_hrsg2_superheater_idle_below.. 35*(-op2_hrsg2_on + 1) + op2_hrsg2_superheater_idle_conductance =G= 0;
op2_hrsg2_superheater_conductance_def.. -0.045*op1_hrsg2_superheater_area*op2_hrsg2_superheater_factor
    - op2_hrsg2_superheater_idle_conductance + op2_hrsg2_superheater_conductance =E= 0;
op2_hrsg2_superheater_transfer.. op2_hrsg2_superheater_heat - op2_hrsg2_superheater_mean_dt*op2_hrsg2_superheater_conductance
    =E= 0;
op2_hrsg2_evaporator_heat_def.. op2_hrsg2_hot_water_heat - op2_hrsg2_vapour_heat + op2_hrsg2_evaporator_heat
    =E= 0;
op2_hrsg2_evaporator_gas_balance.. -op2_hrsg2_superheater_gas_heat + op2_hrsg2_evaporator_gas_heat + op2_hrsg2_evaporator_heat
    =E= 0;
op2_hrsg2_evaporator_hot_end_dt_def.. op2_drum_temperature - op2_hrsg2_superheater_gas_temperature + op2_hrsg2_evaporator_hot_end_dt
    =E= 0;
op2_hrsg2_evaporator_cold_end_dt_def.. op2_drum_temperature - op2_hrsg2_evaporator_gas_temperature + op2_hrsg2_evaporator_cold_end_dt
    =E= 0;
op2_hrsg2_evaporator_log_mean.. -op2_hrsg2_evaporator_hot_end_dt + op2_hrsg2_evaporator_cold_end_dt + 
   op2_hrsg2_evaporator_mean_dt*(log(op2_hrsg2_evaporator_hot_end_dt) - log(op2_hrsg2_evaporator_cold_end_dt
   )) =E= 0;
op2_hrsg2_evaporator_gas_factor_def.. -(op2_hrsg2_gas_flow/op1_hrsg2_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg2_superheater_gas_temperature + op1_hrsg2_evaporator_gas_temperature) - 0.5*(op2_hrsg2_superheater_gas_temperature
    + op2_hrsg2_evaporator_gas_temperature)) + 1) + op2_hrsg2_evaporator_gas_factor =E= 0;
op2_hrsg2_evaporator_least_gas_factor.. -0.5*op2_hrsg2_on - 0.05*(-op2_hrsg2_on + 1) + op2_hrsg2_evaporator_gas_factor
    =G= 0;
op2_hrsg2_evaporator_most_gas_factor.. -1.1*op2_hrsg2_on - 7*(-op2_hrsg2_on + 1) + op2_hrsg2_evaporator_gas_factor
    =L= 0;
op2_hrsg2_evaporator_idle_above.. -35*(-op2_hrsg2_on + 1) + op2_hrsg2_evaporator_idle_conductance =L= 0;
op2_hrsg2_evaporator_idle_below.. 35*(-op2_hrsg2_on + 1) + op2_hrsg2_evaporator_idle_conductance =G= 0;
op2_hrsg2_evaporator_conductance_def.. -0.045*op1_hrsg2_evaporator_area*op2_hrsg2_evaporator_gas_factor
    - op2_hrsg2_evaporator_idle_conductance + op2_hrsg2_evaporator_conductance =E= 0;
op2_hrsg2_evaporator_transfer.. op2_hrsg2_evaporator_heat - op2_hrsg2_evaporator_mean_dt*op2_hrsg2_evaporator_conductance
    =E= 0;
op2_hrsg2_economiser_heat_def.. op2_hrsg2_feed_heat - op2_hrsg2_hot_water_heat + op2_hrsg2_economiser_heat
    =E= 0;
op2_hrsg2_economiser_gas_balance.. -op2_hrsg2_evaporator_gas_heat + op2_hrsg2_stack_gas_heat + op2_hrsg2_economiser_heat
    =E= 0;
op2_hrsg2_economiser_hot_end_dt_def.. op2_hrsg2_hot_water_temperature - op2_hrsg2_evaporator_gas_temperature
    + op2_hrsg2_economiser_hot_end_dt =E= 0;
op2_hrsg2_economiser_cold_end_dt_def.. op2_pump_temperature - op2_hrsg2_stack_gas_temperature + op2_hrsg2_economiser_cold_end_dt
    =E= 0;
op2_hrsg2_economiser_log_mean.. -op2_hrsg2_economiser_hot_end_dt + op2_hrsg2_economiser_cold_end_dt + 
   op2_hrsg2_economiser_mean_dt*(log(op2_hrsg2_economiser_hot_end_dt) - log(op2_hrsg2_economiser_cold_end_dt
   )) =E= 0;
op2_hrsg2_economiser_gas_factor_def.. -(op2_hrsg2_gas_flow/op1_hrsg2_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg2_evaporator_gas_temperature + op1_hrsg2_stack_gas_temperature) - 0.5*(op2_hrsg2_evaporator_gas_temperature
    + op2_hrsg2_stack_gas_temperature)) + 1) + op2_hrsg2_economiser_gas_factor =E= 0;
op2_hrsg2_economiser_least_gas_factor.. -0.5*op2_hrsg2_on - 0.05*(-op2_hrsg2_on + 1) + op2_hrsg2_economiser_gas_factor
    =G= 0;
op2_hrsg2_economiser_most_gas_factor.. -1.1*op2_hrsg2_on - 7*(-op2_hrsg2_on + 1) + op2_hrsg2_economiser_gas_factor
    =L= 0;
op2_hrsg2_economiser_idle_above.. -35*(-op2_hrsg2_on + 1) + op2_hrsg2_economiser_idle_conductance =L= 0;
op2_hrsg2_economiser_idle_below.. 35*(-op2_hrsg2_on + 1) + op2_hrsg2_economiser_idle_conductance =G= 0;
op2_hrsg2_economiser_conductance_def.. -0.045*op1_hrsg2_economiser_area*op2_hrsg2_economiser_gas_factor
    - op2_hrsg2_economiser_idle_conductance + op2_hrsg2_economiser_conductance =E= 0;
op2_hrsg2_economiser_transfer.. op2_hrsg2_economiser_heat - op2_hrsg2_economiser_mean_dt*op2_hrsg2_economiser_conductance
    =E= 0;
op2_hrsg2_delivered_flow_def.. -op2_hrsg2_on*op2_hrsg2_water_flow + op2_hrsg2_delivered_flow =E= 0;
op2_hrsg2_delivered_heat_def.. -op2_hrsg2_on*op2_hrsg2_steam_heat + op2_hrsg2_delivered_heat =E= 0;
op2_injector_mass_balance.. op2_steam_flow - op2_hrsg1_delivered_flow - op2_hrsg2_delivered_flow - op2_injector_water_flow
    =E= 0;
op2_injector_steam_enthalpy_def.. -0.001*(9.192390199999998*op2_drum_pressure - 1e-05*sqr(0.98*op2_drum_pressure
   ) + 1.7098900000000001*op2_injector_steam_temperature + 2.7*sqr(0.01*op2_injector_steam_temperature
   ) - 0.403*(0.98*op2_drum_pressure)*(0.01*op2_injector_steam_temperature) - 58.9661864*(0.98*op2_drum_pressure
   )/(0.01*op2_injector_steam_temperature)) + op2_injector_steam_enthalpy - 2.01224356 =E= 0;
op2_injector_steam_heat_def.. -op2_steam_flow*op2_injector_steam_enthalpy + op2_injector_steam_heat =E= 0;
op2_injector_energy_balance.. -op2_hrsg1_delivered_heat - op2_hrsg2_delivered_heat - op2_pump_enthalpy*
   op2_injector_water_flow + op2_injector_steam_heat =E= 0;
op2_pinch_N2_def.. -8.428769591*op2_gt_v943a_a_on - 8.141198732*op2_gt_v943a_a_load + 0.127776652*sqr(
   op2_gt_v943a_a_load) - 8.428769591*op2_gt_v943a_b_on - 8.141198732*op2_gt_v943a_b_load + 0.127776652*
   sqr(op2_gt_v943a_b_load) - 8.428769591*op2_gt_v943a_c_on - 8.141198732*op2_gt_v943a_c_load + 0.127776652*
   sqr(op2_gt_v943a_c_load) - 6.579160469*op2_gt_v942_a_on - 6.271654968*op2_gt_v942_a_load + 0.097795857*
   sqr(op2_gt_v942_a_load) - 6.579160469*op2_gt_v942_b_on - 6.271654968*op2_gt_v942_b_load + 0.097795857*
   sqr(op2_gt_v942_b_load) + op2_pinch_N2 =E= 0;
op2_pinch_O2_def.. -1.748187628*op2_gt_v943a_a_on - 1.338478745*op2_gt_v943a_a_load + 0.370030782*sqr(
   op2_gt_v943a_a_load) - 1.748187628*op2_gt_v943a_b_on - 1.338478745*op2_gt_v943a_b_load + 0.370030782*
   sqr(op2_gt_v943a_b_load) - 1.748187628*op2_gt_v943a_c_on - 1.338478745*op2_gt_v943a_c_load + 0.370030782*
   sqr(op2_gt_v943a_c_load) - 1.501632985*op2_gt_v942_a_on - 1.132734612*op2_gt_v942_a_load + 0.311656553*
   sqr(op2_gt_v942_a_load) - 1.501632985*op2_gt_v942_b_on - 1.132734612*op2_gt_v942_b_load + 0.311656553*
   sqr(op2_gt_v942_b_load) + 2*op2_burner1_fuel + 2*op2_burner2_fuel + op2_pinch_O2 =E= 0;
op2_pinch_H2O_def.. -0.784471452*op2_gt_v943a_a_on - 1.134787838*op2_gt_v943a_a_load - 0.358148529*sqr(
   op2_gt_v943a_a_load) - 0.784471452*op2_gt_v943a_b_on - 1.134787838*op2_gt_v943a_b_load - 0.358148529*
   sqr(op2_gt_v943a_b_load) - 0.784471452*op2_gt_v943a_c_on - 1.134787838*op2_gt_v943a_c_load - 0.358148529*
   sqr(op2_gt_v943a_c_load) - 0.618113867*op2_gt_v942_a_on - 0.884382639*op2_gt_v942_a_load - 0.276705103*
   sqr(op2_gt_v942_a_load) - 0.618113867*op2_gt_v942_b_on - 0.884382639*op2_gt_v942_b_load - 0.276705103*
   sqr(op2_gt_v942_b_load) - 2*op2_burner1_fuel - 2*op2_burner2_fuel + op2_pinch_H2O =E= 0;
op2_pinch_CO2_def.. -0.2754665*op2_gt_v943a_a_on - 0.412639513*op2_gt_v943a_a_load - 0.139658905*sqr(
   op2_gt_v943a_a_load) - 0.2754665*op2_gt_v943a_b_on - 0.412639513*op2_gt_v943a_b_load - 0.139658905*
   sqr(op2_gt_v943a_b_load) - 0.2754665*op2_gt_v943a_c_on - 0.412639513*op2_gt_v943a_c_load - 0.139658905*
   sqr(op2_gt_v943a_c_load) - 0.146433875*op2_gt_v942_a_on - 0.278886585*op2_gt_v942_a_load - 0.132747307*
   sqr(op2_gt_v942_a_load) - 0.146433875*op2_gt_v942_b_on - 0.278886585*op2_gt_v942_b_load - 0.132747307*
   sqr(op2_gt_v942_b_load) - op2_burner1_fuel - op2_burner2_fuel + op2_pinch_CO2 =E= 0;
op2_pinch_water_enthalpy_def.. -0.01*(0.0049891277*op2_drum_pressure + 0.9205717090000001*op2_drum_temperature
    - 13.53812*sqr(0.01*op2_drum_temperature) + 1.2044842403*power(0.01*op2_drum_temperature, 3) + 1.0589532e-05*
   sqr(op2_drum_pressure)) + op2_pinch_water_enthalpy + 1.754335 =E= 0;
op2_pinch_heat_above.. op2_gt_v943a_a_exhaust_heat + op2_gt_v943a_b_exhaust_heat + op2_gt_v943a_c_exhaust_heat
    + op2_gt_v942_a_exhaust_heat + op2_gt_v942_b_exhaust_heat + 802.3514474147204*op2_burner1_fuel + 802.3514474147204*op2_burner2_fuel
    - op2_injector_steam_heat - op2_pinch_N2*(0.024229*(op2_drum_temperature + 10) + 5.2605*sqr(0.001*
   (op2_drum_temperature + 10)) - 0.18*power(0.001*(op2_drum_temperature + 10), -1) - 0.7716666666666666*
   power(0.001*(op2_drum_temperature + 10), 3) - 7.067325316278408) - op2_pinch_O2*(0.029154*(op2_drum_temperature
    + 10) + 3.2385*sqr(0.001*(op2_drum_temperature + 10)) + 0.184*power(0.001*(op2_drum_temperature + 10
   ), -1) - 0.33899999999999997*power(0.001*(op2_drum_temperature + 10), 3) - 9.588300761189137) - op2_pinch_H2O*
   (0.034376*(op2_drum_temperature + 10) + 3.9205*sqr(0.001*(op2_drum_temperature + 10)) + 0.423*power(
   0.001*(op2_drum_temperature + 10), -1) - 12.016460014781112) - op2_pinch_CO2*(0.051128*(op2_drum_temperature
    + 10) + 2.184*sqr(0.001*(op2_drum_temperature + 10)) + 1.469*power(0.001*(op2_drum_temperature + 10
   ), -1) - 20.365006577285698) + op2_steam_flow*op2_pinch_water_enthalpy =G= 0;
op2_extraction_pressure_def.. 1.56368914*op2_extraction_temperature - 76.930767*sqr(0.01*op2_extraction_temperature
   ) + 16.95968*power(0.01*op2_extraction_temperature, 3) - 1.415874*power(0.01*op2_extraction_temperature
   , 4) + op2_extraction_pressure - 119.990238 =E= 0;
op2_extraction_liquid_enthalpy_def.. -0.001*(3.5369*op2_extraction_temperature + 10*sqr(0.01*op2_extraction_temperature
   )) + op2_extraction_liquid_enthalpy + 1.0336898 =E= 0;
op2_extraction_evaporation_enthalpy_def.. 0.001*(3.5369*op2_extraction_temperature + 10*sqr(0.01*op2_extraction_temperature
   )) - 0.001*(-1.723792*op2_extraction_temperature + 117.38*sqr(0.01*op2_extraction_temperature) - 13*
   power(0.01*op2_extraction_temperature, 3)) + op2_extraction_evaporation_enthalpy - 3.3968489679999996
    =E= 0;
op2_extraction_liquid_entropy_def.. -0.020460732*op2_extraction_temperature + 0.12036*sqr(0.01*op2_extraction_temperature
   ) + op2_extraction_liquid_entropy + 4.655586398 =E= 0;
op2_extraction_evaporation_entropy_def.. 0.10747269133*op2_extraction_temperature - 1.7080107*sqr(0.01*op2_extraction_temperature
   ) + 0.10484*power(0.01*op2_extraction_temperature, 3) + op2_extraction_evaporation_entropy - 27.81826321742
    =E= 0;
op2_steam_entropy_def.. 0.0006468*op2_drum_pressure - 0.005350000000000001*op2_injector_steam_temperature
    + 0.0153838*sqr(0.01*op2_injector_steam_temperature) + 0.46858*log(0.98*op2_drum_pressure) + op2_steam_entropy
    - 5.61195 =E= 0;
op2_hp_turbine_isentropic_expansion.. -op2_extraction_liquid_entropy + op2_steam_entropy - op2_extraction_evaporation_entropy*
   op2_hp_turbine_isentropic_quality =E= 0;
op2_hp_turbine_isentropic_drop_def.. -op2_injector_steam_enthalpy + op2_extraction_liquid_enthalpy + 
   op2_extraction_evaporation_enthalpy*op2_hp_turbine_isentropic_quality + op2_hp_turbine_isentropic_drop
    =E= 0;
op2_hp_turbine_outlet_enthalpy_def.. -op2_extraction_liquid_enthalpy - op2_extraction_evaporation_enthalpy*
   op2_hp_turbine_quality + op2_hp_turbine_outlet_enthalpy =E= 0;
op2_hp_turbine_flow_ratio_def.. op2_steam_flow - op1_steam_flow*op2_hp_turbine_flow_ratio =E= 0;
op2_hp_turbine_efficiency_def.. -0.8*(0.5113*op2_hp_turbine_flow_ratio - 0.2499*sqr(op2_hp_turbine_flow_ratio
   ) + 0.7386) + op2_hp_turbine_efficiency =E= 0;
op2_hp_turbine_drop_def.. -op2_hp_turbine_isentropic_drop*op2_hp_turbine_efficiency + op2_hp_turbine_drop
    =E= 0;
op2_hp_turbine_expansion.. -op2_injector_steam_enthalpy + op2_hp_turbine_outlet_enthalpy + op2_hp_turbine_drop
    =E= 0;
op2_hp_turbine_power_def.. -op2_steam_flow*op2_hp_turbine_drop + op2_hp_turbine_power =E= 0;
op2_hp_turbine_stodola.. sqr(0.0196*op2_drum_pressure) - sqr(0.02*op2_extraction_pressure) - op1_hp_turbine_resistance*
   (sqr(0.01*op2_steam_flow)*(0.001*op2_injector_steam_temperature)) =E= 0;
op2_extraction_onward_flow_def.. -op2_steam_flow + op2_extraction_onward_flow + 2.408611111111111 =E= 0;
op2_lp_turbine_isentropic_expansion.. op2_condenser_liquid_entropy - op2_extraction_liquid_entropy - 
   op2_extraction_evaporation_entropy*op2_hp_turbine_quality + op2_condenser_evaporation_entropy*op2_lp_turbine_isentropic_quality
    =E= 0;
op2_lp_turbine_isentropic_drop_def.. op2_condenser_liquid_enthalpy - op2_hp_turbine_outlet_enthalpy + 
   op2_condenser_evaporation_enthalpy*op2_lp_turbine_isentropic_quality + op2_lp_turbine_isentropic_drop
    =E= 0;
op2_lp_turbine_outlet_enthalpy_def.. -op2_condenser_liquid_enthalpy - op2_condenser_evaporation_enthalpy*
   op2_lp_turbine_quality + op2_lp_turbine_outlet_enthalpy =E= 0;
op2_lp_turbine_flow_ratio_def.. op2_extraction_onward_flow - op1_extraction_onward_flow*op2_lp_turbine_flow_ratio
    =E= 0;
op2_lp_turbine_constant_wetness.. -op1_lp_turbine_quality + op2_lp_turbine_quality =E= 0;
op2_lp_turbine_efficiency_def.. -0.85*(0.5113*op2_lp_turbine_flow_ratio - 0.2499*sqr(op2_lp_turbine_flow_ratio
   ) + 0.7386) + op2_lp_turbine_efficiency =E= 0;
op2_lp_turbine_drop_def.. -op2_lp_turbine_isentropic_drop*op2_lp_turbine_efficiency + op2_lp_turbine_drop
    =E= 0;
op2_lp_turbine_expansion.. -op2_hp_turbine_outlet_enthalpy + op2_lp_turbine_outlet_enthalpy + op2_lp_turbine_drop
    =E= 0;
op2_lp_turbine_power_def.. -op2_extraction_onward_flow*op2_lp_turbine_drop + op2_lp_turbine_power =E= 0;
op2_lp_turbine_stodola.. sqr(0.5*op2_extraction_pressure) - sqr(0.5*op2_condenser_pressure) - op1_lp_turbine_resistance*
   (sqr(0.01*op2_extraction_onward_flow)*(0.001*op2_extraction_temperature)) =E= 0;
op2_condenser_heat_def.. op2_condenser_liquid_enthalpy*op2_steam_flow - op2_injector_steam_heat - 2.408611111111111*op2_extraction_liquid_enthalpy
    + 2.408611111111111*op2_hp_turbine_outlet_enthalpy + op2_hp_turbine_power + op2_lp_turbine_power + op2_condenser_heat
    =E= 0;
op2_power_demand.. -op2_pump_power + op2_gt_v943a_a_power + op2_gt_v943a_b_power + op2_gt_v943a_c_power
    + op2_gt_v942_a_power + op2_gt_v942_b_power + op2_hp_turbine_power + op2_lp_turbine_power =E= 600;
op2_fuel_heat_def.. -800.24*(0.0032636435021594036*op2_gt_v943a_a_power + 0.0032636435021594036*op2_gt_v943a_b_power
    + 0.0032636435021594036*op2_gt_v943a_c_power + 0.003737541528239203*op2_gt_v942_a_power + 0.003737541528239203*op2_gt_v942_b_power
    + op2_burner1_fuel + op2_burner2_fuel) + op2_fuel_heat =E= 0;
op3_condenser_pressure_def.. 1.56368914*op3_condenser_temperature - 76.930767*sqr(0.01*op3_condenser_temperature
   ) + 16.95968*power(0.01*op3_condenser_temperature, 3) - 1.415874*power(0.01*op3_condenser_temperature
   , 4) + op3_condenser_pressure - 119.990238 =E= 0;
op3_condenser_liquid_enthalpy_def.. -0.001*(3.5369*op3_condenser_temperature + 10*sqr(0.01*op3_condenser_temperature
   )) + op3_condenser_liquid_enthalpy + 1.0336898 =E= 0;
op3_condenser_evaporation_enthalpy_def.. 0.001*(3.5369*op3_condenser_temperature + 10*sqr(0.01*op3_condenser_temperature
   )) - 0.001*(-1.723792*op3_condenser_temperature + 117.38*sqr(0.01*op3_condenser_temperature) - 13*
   power(0.01*op3_condenser_temperature, 3)) + op3_condenser_evaporation_enthalpy - 3.3968489679999996
    =E= 0;
op3_condenser_liquid_entropy_def.. -0.020460732*op3_condenser_temperature + 0.12036*sqr(0.01*op3_condenser_temperature
   ) + op3_condenser_liquid_entropy + 4.655586398 =E= 0;
op3_condenser_evaporation_entropy_def.. 0.10747269133*op3_condenser_temperature - 1.7080107*sqr(0.01*op3_condenser_temperature
   ) + 0.10484*power(0.01*op3_condenser_temperature, 3) + op3_condenser_evaporation_entropy - 27.81826321742
    =E= 0;
op3_pump_work_def.. -(100*(7.7781596e-06*op3_condenser_temperature - 0.0002174432*sqr(0.01*op3_condenser_temperature
   ) + 2.1564989e-05*power(0.01*op3_condenser_temperature, 3) - 3.339713e-07*op3_condenser_pressure + 1.5848968e-09*
   sqr(op3_condenser_pressure) + 5.7815278e-05))*(-op3_condenser_pressure + op3_pump_pressure) + op3_pump_work
    =E= 0;
op3_pump_power_def.. -1.1494252873563218*op3_steam_flow*(0.001*op3_pump_work) + op3_pump_power =E= 0;
op3_pump_enthalpy_def.. -op3_condenser_liquid_enthalpy - 0.001*op3_pump_work + op3_pump_enthalpy =E= 0;
op3_pump_temperature_def.. -op3_condenser_temperature - 0.23889154323936937*op3_pump_work + op3_pump_temperature
    =E= 0;
op3_drum_pressure_def.. -0.9603999999999999*op3_pump_pressure + op3_drum_pressure =E= 0;
op3_drum_temperature_def.. -(3892.7)/(-log(0.1*op3_drum_pressure) + 9.48654) + op3_drum_temperature - 42.6776
    =E= 0;
op3_drum_enthalpy_def.. -0.001*(-1.723792*op3_drum_temperature + 117.38*sqr(0.01*op3_drum_temperature
   ) - 13*power(0.01*op3_drum_temperature, 3)) + op3_drum_enthalpy - 2.3631591679999997 =E= 0;
op3_gt_v943a_a_load_needs_on.. -op3_gt_v943a_a_on + op3_gt_v943a_a_load =L= 0;
op3_gt_v943a_a_power_def.. -127.35*op3_gt_v943a_a_on - 126.15*op3_gt_v943a_a_load + op3_gt_v943a_a_power
    =E= 0;
op3_gt_v943a_a_exhaust_heat_def.. -131.66358304*op3_gt_v943a_a_on - 198.198438171*op3_gt_v943a_a_load
    - 69.974008726*sqr(op3_gt_v943a_a_load) - 2.252564726*power(op3_gt_v943a_a_load, 3) + 0.011387*power(
   op3_gt_v943a_a_load, 4) + op3_gt_v943a_a_exhaust_heat =E= 0;
op3_gt_v943a_b_load_needs_on.. -op3_gt_v943a_b_on + op3_gt_v943a_b_load =L= 0;
op3_gt_v943a_b_power_def.. -127.35*op3_gt_v943a_b_on - 126.15*op3_gt_v943a_b_load + op3_gt_v943a_b_power
    =E= 0;
op3_gt_v943a_b_exhaust_heat_def.. -131.66358304*op3_gt_v943a_b_on - 198.198438171*op3_gt_v943a_b_load
    - 69.974008726*sqr(op3_gt_v943a_b_load) - 2.252564726*power(op3_gt_v943a_b_load, 3) + 0.011387*power(
   op3_gt_v943a_b_load, 4) + op3_gt_v943a_b_exhaust_heat =E= 0;
op3_gt_v943a_c_load_needs_on.. -op3_gt_v943a_c_on + op3_gt_v943a_c_load =L= 0;
op3_gt_v943a_c_power_def.. -127.35*op3_gt_v943a_c_on - 126.15*op3_gt_v943a_c_load + op3_gt_v943a_c_power
    =E= 0;
op3_gt_v943a_c_exhaust_heat_def.. -131.66358304*op3_gt_v943a_c_on - 198.198438171*op3_gt_v943a_c_load
    - 69.974008726*sqr(op3_gt_v943a_c_load) - 2.252564726*power(op3_gt_v943a_c_load, 3) + 0.011387*power(
   op3_gt_v943a_c_load, 4) + op3_gt_v943a_c_exhaust_heat =E= 0;
op3_gt_v942_a_load_needs_on.. -op3_gt_v942_a_on + op3_gt_v942_a_load =L= 0;
op3_gt_v942_a_power_def.. -75.25*op3_gt_v942_a_on - 74.05000000000001*op3_gt_v942_a_load + op3_gt_v942_a_power
    =E= 0;
op3_gt_v942_a_exhaust_heat_def.. -93.587104071*op3_gt_v942_a_on - 141.356030094*op3_gt_v942_a_load - 50.809175011*
   sqr(op3_gt_v942_a_load) - 1.675243554*power(op3_gt_v942_a_load, 3) + 0.002631697*power(op3_gt_v942_a_load
   , 4) + op3_gt_v942_a_exhaust_heat =E= 0;
op3_gt_v942_b_load_needs_on.. -op3_gt_v942_b_on + op3_gt_v942_b_load =L= 0;
op3_gt_v942_b_power_def.. -75.25*op3_gt_v942_b_on - 74.05000000000001*op3_gt_v942_b_load + op3_gt_v942_b_power
    =E= 0;
op3_gt_v942_b_exhaust_heat_def.. -93.587104071*op3_gt_v942_b_on - 141.356030094*op3_gt_v942_b_load - 50.809175011*
   sqr(op3_gt_v942_b_load) - 1.675243554*power(op3_gt_v942_b_load, 3) + 0.002631697*power(op3_gt_v942_b_load
   , 4) + op3_gt_v942_b_exhaust_heat =E= 0;
op3_gt_v943a_c_on_after_twin.. -op3_gt_v943a_a_on + op3_gt_v943a_c_on =L= 0;
op3_gt_v943a_c_load_after_twin.. -op3_gt_v943a_a_power + op3_gt_v943a_c_power =L= 0;
op3_hrsg1_needs_a_turbine.. -op3_gt_v943a_a_on - op3_gt_v943a_c_on - op3_gt_v942_a_on + op3_hrsg1_on =L= 0;
op3_hrsg1_follows_turbine1.. -op3_gt_v943a_a_on + op3_hrsg1_on =G= 0;
op3_hrsg1_follows_turbine2.. -op3_gt_v943a_c_on + op3_hrsg1_on =G= 0;
op3_hrsg1_follows_turbine3.. -op3_gt_v942_a_on + op3_hrsg1_on =G= 0;
op3_burner1_needs_gas.. -op3_hrsg1_on + op3_burner1_on =L= 0;
op3_burner1_least_fuel.. -0.001*op3_burner1_on + op3_burner1_fuel =G= 0;
op3_burner1_most_fuel.. -0.277083333333333*op3_burner1_on + op3_burner1_fuel =L= 0;
op3_hrsg1_N2_def.. -8.428769591*op3_gt_v943a_a_on - 8.141198732*op3_gt_v943a_a_load + 0.127776652*sqr(
   op3_gt_v943a_a_load) - 8.428769591*op3_gt_v943a_c_on - 8.141198732*op3_gt_v943a_c_load + 0.127776652*
   sqr(op3_gt_v943a_c_load) - 6.579160469*op3_gt_v942_a_on - 6.271654968*op3_gt_v942_a_load + 0.097795857*
   sqr(op3_gt_v942_a_load) - 9.5007703891824*(-op3_hrsg1_on + 1) + op3_hrsg1_N2 =E= 0;
op3_hrsg1_O2_def.. -1.748187628*op3_gt_v943a_a_on - 1.338478745*op3_gt_v943a_a_load + 0.370030782*sqr(
   op3_gt_v943a_a_load) - 1.748187628*op3_gt_v943a_c_on - 1.338478745*op3_gt_v943a_c_load + 0.370030782*
   sqr(op3_gt_v943a_c_load) - 1.501632985*op3_gt_v942_a_on - 1.132734612*op3_gt_v942_a_load + 0.311656553*
   sqr(op3_gt_v942_a_load) + 2*op3_burner1_fuel - 1.96456643107904*(-op3_hrsg1_on + 1) + op3_hrsg1_O2
    =E= 0;
op3_hrsg1_H2O_def.. -0.784471452*op3_gt_v943a_a_on - 1.134787838*op3_gt_v943a_a_load - 0.358148529*sqr(
   op3_gt_v943a_a_load) - 0.784471452*op3_gt_v943a_c_on - 1.134787838*op3_gt_v943a_c_load - 0.358148529*
   sqr(op3_gt_v943a_c_load) - 0.618113867*op3_gt_v942_a_on - 0.884382639*op3_gt_v942_a_load - 0.276705103*
   sqr(op3_gt_v942_a_load) - 2*op3_burner1_fuel - 1.094071135534052*(-op3_hrsg1_on + 1) + op3_hrsg1_H2O
    =E= 0;
op3_hrsg1_CO2_def.. -0.2754665*op3_gt_v943a_a_on - 0.412639513*op3_gt_v943a_a_load - 0.139658905*sqr(
   op3_gt_v943a_a_load) - 0.2754665*op3_gt_v943a_c_on - 0.412639513*op3_gt_v943a_c_load - 0.139658905*
   sqr(op3_gt_v943a_c_load) - 0.146433875*op3_gt_v942_a_on - 0.278886585*op3_gt_v942_a_load - 0.132747307*
   sqr(op3_gt_v942_a_load) - op3_burner1_fuel - 0.306542874769292*(-op3_hrsg1_on + 1) + op3_hrsg1_CO2
    =E= 0;
op3_hrsg1_gas_flow_def.. -op3_hrsg1_N2 - op3_hrsg1_O2 - op3_hrsg1_H2O - op3_hrsg1_CO2 + op3_hrsg1_gas_flow
    =E= 0;
op3_hrsg1_fired_gas_heat_def.. -op3_hrsg1_N2*(0.024229*op3_hrsg1_fired_gas_temperature + 5.2605*sqr(0.001*op3_hrsg1_fired_gas_temperature
   ) - 0.18*power(0.001*op3_hrsg1_fired_gas_temperature, -1) - 0.7716666666666666*power(0.001*op3_hrsg1_fired_gas_temperature
   , 3) - 7.067325316278408) - op3_hrsg1_O2*(0.029154*op3_hrsg1_fired_gas_temperature + 3.2385*sqr(0.001*op3_hrsg1_fired_gas_temperature
   ) + 0.184*power(0.001*op3_hrsg1_fired_gas_temperature, -1) - 0.33899999999999997*power(0.001*op3_hrsg1_fired_gas_temperature
   , 3) - 9.588300761189137) - op3_hrsg1_H2O*(0.034376*op3_hrsg1_fired_gas_temperature + 3.9205*sqr(0.001*op3_hrsg1_fired_gas_temperature
   ) + 0.423*power(0.001*op3_hrsg1_fired_gas_temperature, -1) - 12.016460014781112) - op3_hrsg1_CO2*(
   0.051128*op3_hrsg1_fired_gas_temperature + 2.184*sqr(0.001*op3_hrsg1_fired_gas_temperature) + 1.469*
   power(0.001*op3_hrsg1_fired_gas_temperature, -1) - 20.365006577285698) + op3_hrsg1_fired_gas_heat =E= 0;
op3_hrsg1_gas_supply.. -op3_gt_v943a_a_exhaust_heat - op3_gt_v943a_c_exhaust_heat - op3_gt_v942_a_exhaust_heat
    - 802.3514474147204*op3_burner1_fuel - 171.28458009345925*(-op3_hrsg1_on + 1) + op3_hrsg1_fired_gas_heat
    =E= 0;
op3_hrsg1_no_steaming.. -op3_drum_temperature + op3_hrsg1_hot_water_temperature =L= 0;
op3_hrsg1_hot_water_enthalpy_def.. -0.01*(0.0049891277*op3_drum_pressure + 0.9205717090000001*op3_hrsg1_hot_water_temperature
    - 13.53812*sqr(0.01*op3_hrsg1_hot_water_temperature) + 1.2044842403*power(0.01*op3_hrsg1_hot_water_temperature
   , 3) + 1.0589532e-05*sqr(op3_drum_pressure)) + op3_hrsg1_hot_water_enthalpy + 1.754335 =E= 0;
op3_hrsg1_steam_enthalpy_def.. -0.001*(9.192390199999998*op3_drum_pressure + 1.7098900000000001*op3_hrsg1_steam_temperature
    + 2.7*sqr(0.01*op3_hrsg1_steam_temperature) - 1e-05*sqr(0.98*op3_drum_pressure) - 0.403*(0.01*op3_hrsg1_steam_temperature
   )*(0.98*op3_drum_pressure) - 58.9661864*(0.98*op3_drum_pressure)/(0.01*op3_hrsg1_steam_temperature
   )) + op3_hrsg1_steam_enthalpy - 2.01224356 =E= 0;
op3_hrsg1_feed_heat_def.. -op3_pump_enthalpy*op3_hrsg1_water_flow + op3_hrsg1_feed_heat =E= 0;
op3_hrsg1_hot_water_heat_def.. -op3_hrsg1_hot_water_enthalpy*op3_hrsg1_water_flow + op3_hrsg1_hot_water_heat
    =E= 0;
op3_hrsg1_vapour_heat_def.. -op3_drum_enthalpy*op3_hrsg1_water_flow + op3_hrsg1_vapour_heat =E= 0;
op3_hrsg1_steam_heat_def.. -op3_hrsg1_steam_enthalpy*op3_hrsg1_water_flow + op3_hrsg1_steam_heat =E= 0;
op3_hrsg1_superheater_gas_heat_def.. -op3_hrsg1_N2*(0.024229*op3_hrsg1_superheater_gas_temperature + 5.2605*
   sqr(0.001*op3_hrsg1_superheater_gas_temperature) - 0.18*power(0.001*op3_hrsg1_superheater_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op3_hrsg1_superheater_gas_temperature, 3) - 7.067325316278408
   ) - op3_hrsg1_O2*(0.029154*op3_hrsg1_superheater_gas_temperature + 3.2385*sqr(0.001*op3_hrsg1_superheater_gas_temperature
   ) + 0.184*power(0.001*op3_hrsg1_superheater_gas_temperature, -1) - 0.33899999999999997*power(0.001*op3_hrsg1_superheater_gas_temperature
   , 3) - 9.588300761189137) - op3_hrsg1_H2O*(0.034376*op3_hrsg1_superheater_gas_temperature + 3.9205*
   sqr(0.001*op3_hrsg1_superheater_gas_temperature) + 0.423*power(0.001*op3_hrsg1_superheater_gas_temperature
   , -1) - 12.016460014781112) - op3_hrsg1_CO2*(0.051128*op3_hrsg1_superheater_gas_temperature + 2.184*
   sqr(0.001*op3_hrsg1_superheater_gas_temperature) + 1.469*power(0.001*op3_hrsg1_superheater_gas_temperature
   , -1) - 20.365006577285698) + op3_hrsg1_superheater_gas_heat =E= 0;
op3_hrsg1_evaporator_gas_heat_def.. -op3_hrsg1_N2*(0.024229*op3_hrsg1_evaporator_gas_temperature + 5.2605*
   sqr(0.001*op3_hrsg1_evaporator_gas_temperature) - 0.18*power(0.001*op3_hrsg1_evaporator_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op3_hrsg1_evaporator_gas_temperature, 3) - 7.067325316278408
   ) - op3_hrsg1_O2*(0.029154*op3_hrsg1_evaporator_gas_temperature + 3.2385*sqr(0.001*op3_hrsg1_evaporator_gas_temperature
   ) + 0.184*power(0.001*op3_hrsg1_evaporator_gas_temperature, -1) - 0.33899999999999997*power(0.001*op3_hrsg1_evaporator_gas_temperature
   , 3) - 9.588300761189137) - op3_hrsg1_H2O*(0.034376*op3_hrsg1_evaporator_gas_temperature + 3.9205*
   sqr(0.001*op3_hrsg1_evaporator_gas_temperature) + 0.423*power(0.001*op3_hrsg1_evaporator_gas_temperature
   , -1) - 12.016460014781112) - op3_hrsg1_CO2*(0.051128*op3_hrsg1_evaporator_gas_temperature + 2.184*
   sqr(0.001*op3_hrsg1_evaporator_gas_temperature) + 1.469*power(0.001*op3_hrsg1_evaporator_gas_temperature
   , -1) - 20.365006577285698) + op3_hrsg1_evaporator_gas_heat =E= 0;
op3_hrsg1_stack_gas_heat_def.. -op3_hrsg1_N2*(0.024229*op3_hrsg1_stack_gas_temperature + 5.2605*sqr(0.001*op3_hrsg1_stack_gas_temperature
   ) - 0.18*power(0.001*op3_hrsg1_stack_gas_temperature, -1) - 0.7716666666666666*power(0.001*op3_hrsg1_stack_gas_temperature
   , 3) - 7.067325316278408) - op3_hrsg1_O2*(0.029154*op3_hrsg1_stack_gas_temperature + 3.2385*sqr(0.001*op3_hrsg1_stack_gas_temperature
   ) + 0.184*power(0.001*op3_hrsg1_stack_gas_temperature, -1) - 0.33899999999999997*power(0.001*op3_hrsg1_stack_gas_temperature
   , 3) - 9.588300761189137) - op3_hrsg1_H2O*(0.034376*op3_hrsg1_stack_gas_temperature + 3.9205*sqr(0.001*op3_hrsg1_stack_gas_temperature
   ) + 0.423*power(0.001*op3_hrsg1_stack_gas_temperature, -1) - 12.016460014781112) - op3_hrsg1_CO2*(
   0.051128*op3_hrsg1_stack_gas_temperature + 2.184*sqr(0.001*op3_hrsg1_stack_gas_temperature) + 1.469*
   power(0.001*op3_hrsg1_stack_gas_temperature, -1) - 20.365006577285698) + op3_hrsg1_stack_gas_heat =E= 0;
op3_hrsg1_superheater_heat_def.. op3_hrsg1_vapour_heat - op3_hrsg1_steam_heat + op3_hrsg1_superheater_heat
    =E= 0;
op3_hrsg1_superheater_gas_balance.. -op3_hrsg1_fired_gas_heat + op3_hrsg1_superheater_gas_heat + op3_hrsg1_superheater_heat
    =E= 0;
op3_hrsg1_superheater_hot_end_dt_def.. -op3_hrsg1_fired_gas_temperature + op3_hrsg1_steam_temperature
    + op3_hrsg1_superheater_hot_end_dt =E= 0;
op3_hrsg1_superheater_cold_end_dt_def.. op3_drum_temperature - op3_hrsg1_superheater_gas_temperature + op3_hrsg1_superheater_cold_end_dt
    =E= 0;
op3_hrsg1_superheater_ends_differ.. -op3_hrsg1_superheater_hot_end_dt + op3_hrsg1_superheater_cold_end_dt
    - 10 =G= 0;
op3_hrsg1_superheater_log_mean.. -op3_hrsg1_superheater_hot_end_dt + op3_hrsg1_superheater_cold_end_dt
    + op3_hrsg1_superheater_mean_dt*(log(op3_hrsg1_superheater_hot_end_dt) - log(op3_hrsg1_superheater_cold_end_dt
   )) =E= 0;
op3_hrsg1_superheater_gas_factor_def.. -(op3_hrsg1_gas_flow/op1_hrsg1_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg1_fired_gas_temperature + op1_hrsg1_superheater_gas_temperature) - 0.5*(op3_hrsg1_fired_gas_temperature
    + op3_hrsg1_superheater_gas_temperature)) + 1) + op3_hrsg1_superheater_gas_factor =E= 0;
op3_hrsg1_superheater_least_gas_factor.. -0.5*op3_hrsg1_on - 0.05*(-op3_hrsg1_on + 1) + op3_hrsg1_superheater_gas_factor
    =G= 0;
op3_hrsg1_superheater_most_gas_factor.. -1.1*op3_hrsg1_on - 7*(-op3_hrsg1_on + 1) + op3_hrsg1_superheater_gas_factor
    =L= 0;
op3_hrsg1_superheater_steam_factor_def.. -(op3_hrsg1_water_flow/op1_hrsg1_water_flow)**(0.784) + op3_hrsg1_superheater_steam_factor
    =E= 0;
op3_hrsg1_superheater_least_steam_factor.. -0.5*op3_hrsg1_on - 0.05*(-op3_hrsg1_on + 1) + op3_hrsg1_superheater_steam_factor
    =G= 0;
op3_hrsg1_superheater_most_steam_factor.. -1.1*op3_hrsg1_on - 7*(-op3_hrsg1_on + 1) + op3_hrsg1_superheater_steam_factor
    =L= 0;
op3_hrsg1_superheater_factor_def.. -(0.022)/((1)/(500*op3_hrsg1_superheater_steam_factor) + (1)/(50*op3_hrsg1_superheater_gas_factor
   )) + op3_hrsg1_superheater_factor =E= 0;
op3_hrsg1_superheater_idle_above.. -35*(-op3_hrsg1_on + 1) + op3_hrsg1_superheater_idle_conductance =L= 0;
op3_hrsg1_superheater_idle_below.. 35*(-op3_hrsg1_on + 1) + op3_hrsg1_superheater_idle_conductance =G= 0;
op3_hrsg1_superheater_conductance_def.. -0.045*op1_hrsg1_superheater_area*op3_hrsg1_superheater_factor
    - op3_hrsg1_superheater_idle_conductance + op3_hrsg1_superheater_conductance =E= 0;
op3_hrsg1_superheater_transfer.. op3_hrsg1_superheater_heat - op3_hrsg1_superheater_mean_dt*op3_hrsg1_superheater_conductance
    =E= 0;
op3_hrsg1_evaporator_heat_def.. op3_hrsg1_hot_water_heat - op3_hrsg1_vapour_heat + op3_hrsg1_evaporator_heat
    =E= 0;
op3_hrsg1_evaporator_gas_balance.. -op3_hrsg1_superheater_gas_heat + op3_hrsg1_evaporator_gas_heat + op3_hrsg1_evaporator_heat
    =E= 0;
op3_hrsg1_evaporator_hot_end_dt_def.. op3_drum_temperature - op3_hrsg1_superheater_gas_temperature + op3_hrsg1_evaporator_hot_end_dt
    =E= 0;
op3_hrsg1_evaporator_cold_end_dt_def.. op3_drum_temperature - op3_hrsg1_evaporator_gas_temperature + op3_hrsg1_evaporator_cold_end_dt
    =E= 0;
op3_hrsg1_evaporator_log_mean.. -op3_hrsg1_evaporator_hot_end_dt + op3_hrsg1_evaporator_cold_end_dt + 
   op3_hrsg1_evaporator_mean_dt*(log(op3_hrsg1_evaporator_hot_end_dt) - log(op3_hrsg1_evaporator_cold_end_dt
   )) =E= 0;
op3_hrsg1_evaporator_gas_factor_def.. -(op3_hrsg1_gas_flow/op1_hrsg1_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg1_superheater_gas_temperature + op1_hrsg1_evaporator_gas_temperature) - 0.5*(op3_hrsg1_superheater_gas_temperature
    + op3_hrsg1_evaporator_gas_temperature)) + 1) + op3_hrsg1_evaporator_gas_factor =E= 0;
op3_hrsg1_evaporator_least_gas_factor.. -0.5*op3_hrsg1_on - 0.05*(-op3_hrsg1_on + 1) + op3_hrsg1_evaporator_gas_factor
    =G= 0;
op3_hrsg1_evaporator_most_gas_factor.. -1.1*op3_hrsg1_on - 7*(-op3_hrsg1_on + 1) + op3_hrsg1_evaporator_gas_factor
    =L= 0;
op3_hrsg1_evaporator_idle_above.. -35*(-op3_hrsg1_on + 1) + op3_hrsg1_evaporator_idle_conductance =L= 0;
op3_hrsg1_evaporator_idle_below.. 35*(-op3_hrsg1_on + 1) + op3_hrsg1_evaporator_idle_conductance =G= 0;
op3_hrsg1_evaporator_conductance_def.. -0.045*op1_hrsg1_evaporator_area*op3_hrsg1_evaporator_gas_factor
    - op3_hrsg1_evaporator_idle_conductance + op3_hrsg1_evaporator_conductance =E= 0;
op3_hrsg1_evaporator_transfer.. op3_hrsg1_evaporator_heat - op3_hrsg1_evaporator_mean_dt*op3_hrsg1_evaporator_conductance
    =E= 0;
op3_hrsg1_economiser_heat_def.. op3_hrsg1_feed_heat - op3_hrsg1_hot_water_heat + op3_hrsg1_economiser_heat
    =E= 0;
op3_hrsg1_economiser_gas_balance.. -op3_hrsg1_evaporator_gas_heat + op3_hrsg1_stack_gas_heat + op3_hrsg1_economiser_heat
    =E= 0;
op3_hrsg1_economiser_hot_end_dt_def.. op3_hrsg1_hot_water_temperature - op3_hrsg1_evaporator_gas_temperature
    + op3_hrsg1_economiser_hot_end_dt =E= 0;
op3_hrsg1_economiser_cold_end_dt_def.. op3_pump_temperature - op3_hrsg1_stack_gas_temperature + op3_hrsg1_economiser_cold_end_dt
    =E= 0;
op3_hrsg1_economiser_log_mean.. -op3_hrsg1_economiser_hot_end_dt + op3_hrsg1_economiser_cold_end_dt + 
   op3_hrsg1_economiser_mean_dt*(log(op3_hrsg1_economiser_hot_end_dt) - log(op3_hrsg1_economiser_cold_end_dt
   )) =E= 0;
op3_hrsg1_economiser_gas_factor_def.. -(op3_hrsg1_gas_flow/op1_hrsg1_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg1_evaporator_gas_temperature + op1_hrsg1_stack_gas_temperature) - 0.5*(op3_hrsg1_evaporator_gas_temperature
    + op3_hrsg1_stack_gas_temperature)) + 1) + op3_hrsg1_economiser_gas_factor =E= 0;
op3_hrsg1_economiser_least_gas_factor.. -0.5*op3_hrsg1_on - 0.05*(-op3_hrsg1_on + 1) + op3_hrsg1_economiser_gas_factor
    =G= 0;
op3_hrsg1_economiser_most_gas_factor.. -1.1*op3_hrsg1_on - 7*(-op3_hrsg1_on + 1) + op3_hrsg1_economiser_gas_factor
    =L= 0;
op3_hrsg1_economiser_idle_above.. -35*(-op3_hrsg1_on + 1) + op3_hrsg1_economiser_idle_conductance =L= 0;
op3_hrsg1_economiser_idle_below.. 35*(-op3_hrsg1_on + 1) + op3_hrsg1_economiser_idle_conductance =G= 0;
op3_hrsg1_economiser_conductance_def.. -0.045*op1_hrsg1_economiser_area*op3_hrsg1_economiser_gas_factor
    - op3_hrsg1_economiser_idle_conductance + op3_hrsg1_economiser_conductance =E= 0;
op3_hrsg1_economiser_transfer.. op3_hrsg1_economiser_heat - op3_hrsg1_economiser_mean_dt*op3_hrsg1_economiser_conductance
    =E= 0;
op3_hrsg1_delivered_flow_def.. -op3_hrsg1_on*op3_hrsg1_water_flow + op3_hrsg1_delivered_flow =E= 0;
op3_hrsg1_delivered_heat_def.. -op3_hrsg1_on*op3_hrsg1_steam_heat + op3_hrsg1_delivered_heat =E= 0;
op3_hrsg2_needs_a_turbine.. -op3_gt_v943a_b_on - op3_gt_v942_b_on + op3_hrsg2_on =L= 0;
op3_hrsg2_follows_turbine1.. -op3_gt_v943a_b_on + op3_hrsg2_on =G= 0;
op3_hrsg2_follows_turbine2.. -op3_gt_v942_b_on + op3_hrsg2_on =G= 0;
op3_burner2_needs_gas.. -op3_hrsg2_on + op3_burner2_on =L= 0;
op3_burner2_least_fuel.. -0.001*op3_burner2_on + op3_burner2_fuel =G= 0;
op3_burner2_most_fuel.. -0.277083333333333*op3_burner2_on + op3_burner2_fuel =L= 0;
op3_hrsg2_N2_def.. -8.428769591*op3_gt_v943a_b_on - 8.141198732*op3_gt_v943a_b_load + 0.127776652*sqr(
   op3_gt_v943a_b_load) - 6.579160469*op3_gt_v942_b_on - 6.271654968*op3_gt_v942_b_load + 0.097795857*
   sqr(op3_gt_v942_b_load) - 9.5007703891824*(-op3_hrsg2_on + 1) + op3_hrsg2_N2 =E= 0;
op3_hrsg2_O2_def.. -1.748187628*op3_gt_v943a_b_on - 1.338478745*op3_gt_v943a_b_load + 0.370030782*sqr(
   op3_gt_v943a_b_load) - 1.501632985*op3_gt_v942_b_on - 1.132734612*op3_gt_v942_b_load + 0.311656553*
   sqr(op3_gt_v942_b_load) + 2*op3_burner2_fuel - 1.96456643107904*(-op3_hrsg2_on + 1) + op3_hrsg2_O2
    =E= 0;
op3_hrsg2_H2O_def.. -0.784471452*op3_gt_v943a_b_on - 1.134787838*op3_gt_v943a_b_load - 0.358148529*sqr(
   op3_gt_v943a_b_load) - 0.618113867*op3_gt_v942_b_on - 0.884382639*op3_gt_v942_b_load - 0.276705103*
   sqr(op3_gt_v942_b_load) - 2*op3_burner2_fuel - 1.094071135534052*(-op3_hrsg2_on + 1) + op3_hrsg2_H2O
    =E= 0;
op3_hrsg2_CO2_def.. -0.2754665*op3_gt_v943a_b_on - 0.412639513*op3_gt_v943a_b_load - 0.139658905*sqr(
   op3_gt_v943a_b_load) - 0.146433875*op3_gt_v942_b_on - 0.278886585*op3_gt_v942_b_load - 0.132747307*
   sqr(op3_gt_v942_b_load) - op3_burner2_fuel - 0.306542874769292*(-op3_hrsg2_on + 1) + op3_hrsg2_CO2
    =E= 0;
op3_hrsg2_gas_flow_def.. -op3_hrsg2_N2 - op3_hrsg2_O2 - op3_hrsg2_H2O - op3_hrsg2_CO2 + op3_hrsg2_gas_flow
    =E= 0;
op3_hrsg2_fired_gas_heat_def.. -op3_hrsg2_N2*(0.024229*op3_hrsg2_fired_gas_temperature + 5.2605*sqr(0.001*op3_hrsg2_fired_gas_temperature
   ) - 0.18*power(0.001*op3_hrsg2_fired_gas_temperature, -1) - 0.7716666666666666*power(0.001*op3_hrsg2_fired_gas_temperature
   , 3) - 7.067325316278408) - op3_hrsg2_O2*(0.029154*op3_hrsg2_fired_gas_temperature + 3.2385*sqr(0.001*op3_hrsg2_fired_gas_temperature
   ) + 0.184*power(0.001*op3_hrsg2_fired_gas_temperature, -1) - 0.33899999999999997*power(0.001*op3_hrsg2_fired_gas_temperature
   , 3) - 9.588300761189137) - op3_hrsg2_H2O*(0.034376*op3_hrsg2_fired_gas_temperature + 3.9205*sqr(0.001*op3_hrsg2_fired_gas_temperature
   ) + 0.423*power(0.001*op3_hrsg2_fired_gas_temperature, -1) - 12.016460014781112) - op3_hrsg2_CO2*(
   0.051128*op3_hrsg2_fired_gas_temperature + 2.184*sqr(0.001*op3_hrsg2_fired_gas_temperature) + 1.469*
   power(0.001*op3_hrsg2_fired_gas_temperature, -1) - 20.365006577285698) + op3_hrsg2_fired_gas_heat =E= 0;
op3_hrsg2_gas_supply.. -op3_gt_v943a_b_exhaust_heat - op3_gt_v942_b_exhaust_heat - 802.3514474147204*op3_burner2_fuel
    - 171.28458009345925*(-op3_hrsg2_on + 1) + op3_hrsg2_fired_gas_heat =E= 0;
op3_hrsg2_no_steaming.. -op3_drum_temperature + op3_hrsg2_hot_water_temperature =L= 0;
op3_hrsg2_hot_water_enthalpy_def.. -0.01*(0.0049891277*op3_drum_pressure + 1.0589532e-05*sqr(op3_drum_pressure
   ) + 0.9205717090000001*op3_hrsg2_hot_water_temperature - 13.53812*sqr(0.01*op3_hrsg2_hot_water_temperature
   ) + 1.2044842403*power(0.01*op3_hrsg2_hot_water_temperature, 3)) + op3_hrsg2_hot_water_enthalpy + 1.754335
    =E= 0;
op3_hrsg2_steam_enthalpy_def.. -0.001*(9.192390199999998*op3_drum_pressure - 1e-05*sqr(0.98*op3_drum_pressure
   ) + 1.7098900000000001*op3_hrsg2_steam_temperature + 2.7*sqr(0.01*op3_hrsg2_steam_temperature) - 0.403*
   (0.98*op3_drum_pressure)*(0.01*op3_hrsg2_steam_temperature) - 58.9661864*(0.98*op3_drum_pressure)/
   (0.01*op3_hrsg2_steam_temperature)) + op3_hrsg2_steam_enthalpy - 2.01224356 =E= 0;
op3_hrsg2_feed_heat_def.. -op3_pump_enthalpy*op3_hrsg2_water_flow + op3_hrsg2_feed_heat =E= 0;
op3_hrsg2_hot_water_heat_def.. -op3_hrsg2_hot_water_enthalpy*op3_hrsg2_water_flow + op3_hrsg2_hot_water_heat
    =E= 0;
op3_hrsg2_vapour_heat_def.. -op3_drum_enthalpy*op3_hrsg2_water_flow + op3_hrsg2_vapour_heat =E= 0;
op3_hrsg2_steam_heat_def.. -op3_hrsg2_steam_enthalpy*op3_hrsg2_water_flow + op3_hrsg2_steam_heat =E= 0;
op3_hrsg2_superheater_gas_heat_def.. -op3_hrsg2_N2*(0.024229*op3_hrsg2_superheater_gas_temperature + 5.2605*
   sqr(0.001*op3_hrsg2_superheater_gas_temperature) - 0.18*power(0.001*op3_hrsg2_superheater_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op3_hrsg2_superheater_gas_temperature, 3) - 7.067325316278408
   ) - op3_hrsg2_O2*(0.029154*op3_hrsg2_superheater_gas_temperature + 3.2385*sqr(0.001*op3_hrsg2_superheater_gas_temperature
   ) + 0.184*power(0.001*op3_hrsg2_superheater_gas_temperature, -1) - 0.33899999999999997*power(0.001*op3_hrsg2_superheater_gas_temperature
   , 3) - 9.588300761189137) - op3_hrsg2_H2O*(0.034376*op3_hrsg2_superheater_gas_temperature + 3.9205*
   sqr(0.001*op3_hrsg2_superheater_gas_temperature) + 0.423*power(0.001*op3_hrsg2_superheater_gas_temperature
   , -1) - 12.016460014781112) - op3_hrsg2_CO2*(0.051128*op3_hrsg2_superheater_gas_temperature + 2.184*
   sqr(0.001*op3_hrsg2_superheater_gas_temperature) + 1.469*power(0.001*op3_hrsg2_superheater_gas_temperature
   , -1) - 20.365006577285698) + op3_hrsg2_superheater_gas_heat =E= 0;
op3_hrsg2_evaporator_gas_heat_def.. -op3_hrsg2_N2*(0.024229*op3_hrsg2_evaporator_gas_temperature + 5.2605*
   sqr(0.001*op3_hrsg2_evaporator_gas_temperature) - 0.18*power(0.001*op3_hrsg2_evaporator_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op3_hrsg2_evaporator_gas_temperature, 3) - 7.067325316278408
   ) - op3_hrsg2_O2*(0.029154*op3_hrsg2_evaporator_gas_temperature + 3.2385*sqr(0.001*op3_hrsg2_evaporator_gas_temperature
   ) + 0.184*power(0.001*op3_hrsg2_evaporator_gas_temperature, -1) - 0.33899999999999997*power(0.001*op3_hrsg2_evaporator_gas_temperature
   , 3) - 9.588300761189137) - op3_hrsg2_H2O*(0.034376*op3_hrsg2_evaporator_gas_temperature + 3.9205*
   sqr(0.001*op3_hrsg2_evaporator_gas_temperature) + 0.423*power(0.001*op3_hrsg2_evaporator_gas_temperature
   , -1) - 12.016460014781112) - op3_hrsg2_CO2*(0.051128*op3_hrsg2_evaporator_gas_temperature + 2.184*
   sqr(0.001*op3_hrsg2_evaporator_gas_temperature) + 1.469*power(0.001*op3_hrsg2_evaporator_gas_temperature
   , -1) - 20.365006577285698) + op3_hrsg2_evaporator_gas_heat =E= 0;
op3_hrsg2_stack_gas_heat_def.. -op3_hrsg2_N2*(0.024229*op3_hrsg2_stack_gas_temperature + 5.2605*sqr(0.001*op3_hrsg2_stack_gas_temperature
   ) - 0.18*power(0.001*op3_hrsg2_stack_gas_temperature, -1) - 0.7716666666666666*power(0.001*op3_hrsg2_stack_gas_temperature
   , 3) - 7.067325316278408) - op3_hrsg2_O2*(0.029154*op3_hrsg2_stack_gas_temperature + 3.2385*sqr(0.001*op3_hrsg2_stack_gas_temperature
   ) + 0.184*power(0.001*op3_hrsg2_stack_gas_temperature, -1) - 0.33899999999999997*power(0.001*op3_hrsg2_stack_gas_temperature
   , 3) - 9.588300761189137) - op3_hrsg2_H2O*(0.034376*op3_hrsg2_stack_gas_temperature + 3.9205*sqr(0.001*op3_hrsg2_stack_gas_temperature
   ) + 0.423*power(0.001*op3_hrsg2_stack_gas_temperature, -1) - 12.016460014781112) - op3_hrsg2_CO2*(
   0.051128*op3_hrsg2_stack_gas_temperature + 2.184*sqr(0.001*op3_hrsg2_stack_gas_temperature) + 1.469*
   power(0.001*op3_hrsg2_stack_gas_temperature, -1) - 20.365006577285698) + op3_hrsg2_stack_gas_heat =E= 0;
op3_hrsg2_superheater_heat_def.. op3_hrsg2_vapour_heat - op3_hrsg2_steam_heat + op3_hrsg2_superheater_heat
    =E= 0;
op3_hrsg2_superheater_gas_balance.. -op3_hrsg2_fired_gas_heat + op3_hrsg2_superheater_gas_heat + op3_hrsg2_superheater_heat
    =E= 0;
op3_hrsg2_superheater_hot_end_dt_def.. -op3_hrsg2_fired_gas_temperature + op3_hrsg2_steam_temperature
    + op3_hrsg2_superheater_hot_end_dt =E= 0;
op3_hrsg2_superheater_cold_end_dt_def.. op3_drum_temperature - op3_hrsg2_superheater_gas_temperature + op3_hrsg2_superheater_cold_end_dt
    =E= 0;
op3_hrsg2_superheater_ends_differ.. -op3_hrsg2_superheater_hot_end_dt + op3_hrsg2_superheater_cold_end_dt
    - 10 =G= 0;
op3_hrsg2_superheater_log_mean.. -op3_hrsg2_superheater_hot_end_dt + op3_hrsg2_superheater_cold_end_dt
    + op3_hrsg2_superheater_mean_dt*(log(op3_hrsg2_superheater_hot_end_dt) - log(op3_hrsg2_superheater_cold_end_dt
   )) =E= 0;
op3_hrsg2_superheater_gas_factor_def.. -(op3_hrsg2_gas_flow/op1_hrsg2_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg2_fired_gas_temperature + op1_hrsg2_superheater_gas_temperature) - 0.5*(op3_hrsg2_fired_gas_temperature
    + op3_hrsg2_superheater_gas_temperature)) + 1) + op3_hrsg2_superheater_gas_factor =E= 0;
op3_hrsg2_superheater_least_gas_factor.. -0.5*op3_hrsg2_on - 0.05*(-op3_hrsg2_on + 1) + op3_hrsg2_superheater_gas_factor
    =G= 0;
op3_hrsg2_superheater_most_gas_factor.. -1.1*op3_hrsg2_on - 7*(-op3_hrsg2_on + 1) + op3_hrsg2_superheater_gas_factor
    =L= 0;
op3_hrsg2_superheater_steam_factor_def.. -(op3_hrsg2_water_flow/op1_hrsg2_water_flow)**(0.784) + op3_hrsg2_superheater_steam_factor
    =E= 0;
op3_hrsg2_superheater_least_steam_factor.. -0.5*op3_hrsg2_on - 0.05*(-op3_hrsg2_on + 1) + op3_hrsg2_superheater_steam_factor
    =G= 0;
op3_hrsg2_superheater_most_steam_factor.. -1.1*op3_hrsg2_on - 7*(-op3_hrsg2_on + 1) + op3_hrsg2_superheater_steam_factor
    =L= 0;
op3_hrsg2_superheater_factor_def.. -(0.022)/((1)/(500*op3_hrsg2_superheater_steam_factor) + (1)/(50*op3_hrsg2_superheater_gas_factor
   )) + op3_hrsg2_superheater_factor =E= 0;
op3_hrsg2_superheater_idle_above.. -35*(-op3_hrsg2_on + 1) + op3_hrsg2_superheater_idle_conductance =L= 0;
op3_hrsg2_superheater_idle_below.. 35*(-op3_hrsg2_on + 1) + op3_hrsg2_superheater_idle_conductance =G= 0;
op3_hrsg2_superheater_conductance_def.. -0.045*op1_hrsg2_superheater_area*op3_hrsg2_superheater_factor
    - op3_hrsg2_superheater_idle_conductance + op3_hrsg2_superheater_conductance =E= 0;
op3_hrsg2_superheater_transfer.. op3_hrsg2_superheater_heat - op3_hrsg2_superheater_mean_dt*op3_hrsg2_superheater_conductance
    =E= 0;
op3_hrsg2_evaporator_heat_def.. op3_hrsg2_hot_water_heat - op3_hrsg2_vapour_heat + op3_hrsg2_evaporator_heat
    =E= 0;
op3_hrsg2_evaporator_gas_balance.. -op3_hrsg2_superheater_gas_heat + op3_hrsg2_evaporator_gas_heat + op3_hrsg2_evaporator_heat
    =E= 0;
op3_hrsg2_evaporator_hot_end_dt_def.. op3_drum_temperature - op3_hrsg2_superheater_gas_temperature + op3_hrsg2_evaporator_hot_end_dt
    =E= 0;
op3_hrsg2_evaporator_cold_end_dt_def.. op3_drum_temperature - op3_hrsg2_evaporator_gas_temperature + op3_hrsg2_evaporator_cold_end_dt
    =E= 0;
op3_hrsg2_evaporator_log_mean.. -op3_hrsg2_evaporator_hot_end_dt + op3_hrsg2_evaporator_cold_end_dt + 
   op3_hrsg2_evaporator_mean_dt*(log(op3_hrsg2_evaporator_hot_end_dt) - log(op3_hrsg2_evaporator_cold_end_dt
   )) =E= 0;
op3_hrsg2_evaporator_gas_factor_def.. -(op3_hrsg2_gas_flow/op1_hrsg2_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg2_superheater_gas_temperature + op1_hrsg2_evaporator_gas_temperature) - 0.5*(op3_hrsg2_superheater_gas_temperature
    + op3_hrsg2_evaporator_gas_temperature)) + 1) + op3_hrsg2_evaporator_gas_factor =E= 0;
op3_hrsg2_evaporator_least_gas_factor.. -0.5*op3_hrsg2_on - 0.05*(-op3_hrsg2_on + 1) + op3_hrsg2_evaporator_gas_factor
    =G= 0;
op3_hrsg2_evaporator_most_gas_factor.. -1.1*op3_hrsg2_on - 7*(-op3_hrsg2_on + 1) + op3_hrsg2_evaporator_gas_factor
    =L= 0;
op3_hrsg2_evaporator_idle_above.. -35*(-op3_hrsg2_on + 1) + op3_hrsg2_evaporator_idle_conductance =L= 0;
op3_hrsg2_evaporator_idle_below.. 35*(-op3_hrsg2_on + 1) + op3_hrsg2_evaporator_idle_conductance =G= 0;
op3_hrsg2_evaporator_conductance_def.. -0.045*op1_hrsg2_evaporator_area*op3_hrsg2_evaporator_gas_factor
    - op3_hrsg2_evaporator_idle_conductance + op3_hrsg2_evaporator_conductance =E= 0;
op3_hrsg2_evaporator_transfer.. op3_hrsg2_evaporator_heat - op3_hrsg2_evaporator_mean_dt*op3_hrsg2_evaporator_conductance
    =E= 0;
op3_hrsg2_economiser_heat_def.. op3_hrsg2_feed_heat - op3_hrsg2_hot_water_heat + op3_hrsg2_economiser_heat
    =E= 0;
op3_hrsg2_economiser_gas_balance.. -op3_hrsg2_evaporator_gas_heat + op3_hrsg2_stack_gas_heat + op3_hrsg2_economiser_heat
    =E= 0;
op3_hrsg2_economiser_hot_end_dt_def.. op3_hrsg2_hot_water_temperature - op3_hrsg2_evaporator_gas_temperature
    + op3_hrsg2_economiser_hot_end_dt =E= 0;
op3_hrsg2_economiser_cold_end_dt_def.. op3_pump_temperature - op3_hrsg2_stack_gas_temperature + op3_hrsg2_economiser_cold_end_dt
    =E= 0;
op3_hrsg2_economiser_log_mean.. -op3_hrsg2_economiser_hot_end_dt + op3_hrsg2_economiser_cold_end_dt + 
   op3_hrsg2_economiser_mean_dt*(log(op3_hrsg2_economiser_hot_end_dt) - log(op3_hrsg2_economiser_cold_end_dt
   )) =E= 0;
op3_hrsg2_economiser_gas_factor_def.. -(op3_hrsg2_gas_flow/op1_hrsg2_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg2_evaporator_gas_temperature + op1_hrsg2_stack_gas_temperature) - 0.5*(op3_hrsg2_evaporator_gas_temperature
    + op3_hrsg2_stack_gas_temperature)) + 1) + op3_hrsg2_economiser_gas_factor =E= 0;
op3_hrsg2_economiser_least_gas_factor.. -0.5*op3_hrsg2_on - 0.05*(-op3_hrsg2_on + 1) + op3_hrsg2_economiser_gas_factor
    =G= 0;
op3_hrsg2_economiser_most_gas_factor.. -1.1*op3_hrsg2_on - 7*(-op3_hrsg2_on + 1) + op3_hrsg2_economiser_gas_factor
    =L= 0;
op3_hrsg2_economiser_idle_above.. -35*(-op3_hrsg2_on + 1) + op3_hrsg2_economiser_idle_conductance =L= 0;
op3_hrsg2_economiser_idle_below.. 35*(-op3_hrsg2_on + 1) + op3_hrsg2_economiser_idle_conductance =G= 0;
op3_hrsg2_economiser_conductance_def.. -0.045*op1_hrsg2_economiser_area*op3_hrsg2_economiser_gas_factor
    - op3_hrsg2_economiser_idle_conductance + op3_hrsg2_economiser_conductance =E= 0;
op3_hrsg2_economiser_transfer.. op3_hrsg2_economiser_heat - op3_hrsg2_economiser_mean_dt*op3_hrsg2_economiser_conductance
    =E= 0;
op3_hrsg2_delivered_flow_def.. -op3_hrsg2_on*op3_hrsg2_water_flow + op3_hrsg2_delivered_flow =E= 0;
op3_hrsg2_delivered_heat_def.. -op3_hrsg2_on*op3_hrsg2_steam_heat + op3_hrsg2_delivered_heat =E= 0;
op3_injector_mass_balance.. op3_steam_flow - op3_hrsg1_delivered_flow - op3_hrsg2_delivered_flow - op3_injector_water_flow
    =E= 0;
op3_injector_steam_enthalpy_def.. -0.001*(9.192390199999998*op3_drum_pressure - 1e-05*sqr(0.98*op3_drum_pressure
   ) + 1.7098900000000001*op3_injector_steam_temperature + 2.7*sqr(0.01*op3_injector_steam_temperature
   ) - 0.403*(0.98*op3_drum_pressure)*(0.01*op3_injector_steam_temperature) - 58.9661864*(0.98*op3_drum_pressure
   )/(0.01*op3_injector_steam_temperature)) + op3_injector_steam_enthalpy - 2.01224356 =E= 0;
op3_injector_steam_heat_def.. -op3_steam_flow*op3_injector_steam_enthalpy + op3_injector_steam_heat =E= 0;
op3_injector_energy_balance.. -op3_hrsg1_delivered_heat - op3_hrsg2_delivered_heat - op3_pump_enthalpy*
   op3_injector_water_flow + op3_injector_steam_heat =E= 0;
op3_pinch_N2_def.. -8.428769591*op3_gt_v943a_a_on - 8.141198732*op3_gt_v943a_a_load + 0.127776652*sqr(
   op3_gt_v943a_a_load) - 8.428769591*op3_gt_v943a_b_on - 8.141198732*op3_gt_v943a_b_load + 0.127776652*
   sqr(op3_gt_v943a_b_load) - 8.428769591*op3_gt_v943a_c_on - 8.141198732*op3_gt_v943a_c_load + 0.127776652*
   sqr(op3_gt_v943a_c_load) - 6.579160469*op3_gt_v942_a_on - 6.271654968*op3_gt_v942_a_load + 0.097795857*
   sqr(op3_gt_v942_a_load) - 6.579160469*op3_gt_v942_b_on - 6.271654968*op3_gt_v942_b_load + 0.097795857*
   sqr(op3_gt_v942_b_load) + op3_pinch_N2 =E= 0;
op3_pinch_O2_def.. -1.748187628*op3_gt_v943a_a_on - 1.338478745*op3_gt_v943a_a_load + 0.370030782*sqr(
   op3_gt_v943a_a_load) - 1.748187628*op3_gt_v943a_b_on - 1.338478745*op3_gt_v943a_b_load + 0.370030782*
   sqr(op3_gt_v943a_b_load) - 1.748187628*op3_gt_v943a_c_on - 1.338478745*op3_gt_v943a_c_load + 0.370030782*
   sqr(op3_gt_v943a_c_load) - 1.501632985*op3_gt_v942_a_on - 1.132734612*op3_gt_v942_a_load + 0.311656553*
   sqr(op3_gt_v942_a_load) - 1.501632985*op3_gt_v942_b_on - 1.132734612*op3_gt_v942_b_load + 0.311656553*
   sqr(op3_gt_v942_b_load) + 2*op3_burner1_fuel + 2*op3_burner2_fuel + op3_pinch_O2 =E= 0;
op3_pinch_H2O_def.. -0.784471452*op3_gt_v943a_a_on - 1.134787838*op3_gt_v943a_a_load - 0.358148529*sqr(
   op3_gt_v943a_a_load) - 0.784471452*op3_gt_v943a_b_on - 1.134787838*op3_gt_v943a_b_load - 0.358148529*
   sqr(op3_gt_v943a_b_load) - 0.784471452*op3_gt_v943a_c_on - 1.134787838*op3_gt_v943a_c_load - 0.358148529*
   sqr(op3_gt_v943a_c_load) - 0.618113867*op3_gt_v942_a_on - 0.884382639*op3_gt_v942_a_load - 0.276705103*
   sqr(op3_gt_v942_a_load) - 0.618113867*op3_gt_v942_b_on - 0.884382639*op3_gt_v942_b_load - 0.276705103*
   sqr(op3_gt_v942_b_load) - 2*op3_burner1_fuel - 2*op3_burner2_fuel + op3_pinch_H2O =E= 0;
op3_pinch_CO2_def.. -0.2754665*op3_gt_v943a_a_on - 0.412639513*op3_gt_v943a_a_load - 0.139658905*sqr(
   op3_gt_v943a_a_load) - 0.2754665*op3_gt_v943a_b_on - 0.412639513*op3_gt_v943a_b_load - 0.139658905*
   sqr(op3_gt_v943a_b_load) - 0.2754665*op3_gt_v943a_c_on - 0.412639513*op3_gt_v943a_c_load - 0.139658905*
   sqr(op3_gt_v943a_c_load) - 0.146433875*op3_gt_v942_a_on - 0.278886585*op3_gt_v942_a_load - 0.132747307*
   sqr(op3_gt_v942_a_load) - 0.146433875*op3_gt_v942_b_on - 0.278886585*op3_gt_v942_b_load - 0.132747307*
   sqr(op3_gt_v942_b_load) - op3_burner1_fuel - op3_burner2_fuel + op3_pinch_CO2 =E= 0;
op3_pinch_water_enthalpy_def.. -0.01*(0.0049891277*op3_drum_pressure + 0.9205717090000001*op3_drum_temperature
    - 13.53812*sqr(0.01*op3_drum_temperature) + 1.2044842403*power(0.01*op3_drum_temperature, 3) + 1.0589532e-05*
   sqr(op3_drum_pressure)) + op3_pinch_water_enthalpy + 1.754335 =E= 0;
op3_pinch_heat_above.. op3_gt_v943a_a_exhaust_heat + op3_gt_v943a_b_exhaust_heat + op3_gt_v943a_c_exhaust_heat
    + op3_gt_v942_a_exhaust_heat + op3_gt_v942_b_exhaust_heat + 802.3514474147204*op3_burner1_fuel + 802.3514474147204*op3_burner2_fuel
    - op3_injector_steam_heat - op3_pinch_N2*(0.024229*(op3_drum_temperature + 10) + 5.2605*sqr(0.001*
   (op3_drum_temperature + 10)) - 0.18*power(0.001*(op3_drum_temperature + 10), -1) - 0.7716666666666666*
   power(0.001*(op3_drum_temperature + 10), 3) - 7.067325316278408) - op3_pinch_O2*(0.029154*(op3_drum_temperature
    + 10) + 3.2385*sqr(0.001*(op3_drum_temperature + 10)) + 0.184*power(0.001*(op3_drum_temperature + 10
   ), -1) - 0.33899999999999997*power(0.001*(op3_drum_temperature + 10), 3) - 9.588300761189137) - op3_pinch_H2O*
   (0.034376*(op3_drum_temperature + 10) + 3.9205*sqr(0.001*(op3_drum_temperature + 10)) + 0.423*power(
   0.001*(op3_drum_temperature + 10), -1) - 12.016460014781112) - op3_pinch_CO2*(0.051128*(op3_drum_temperature
    + 10) + 2.184*sqr(0.001*(op3_drum_temperature + 10)) + 1.469*power(0.001*(op3_drum_temperature + 10
   ), -1) - 20.365006577285698) + op3_steam_flow*op3_pinch_water_enthalpy =G= 0;
op3_extraction_pressure_def.. 1.56368914*op3_extraction_temperature - 76.930767*sqr(0.01*op3_extraction_temperature
   ) + 16.95968*power(0.01*op3_extraction_temperature, 3) - 1.415874*power(0.01*op3_extraction_temperature
   , 4) + op3_extraction_pressure - 119.990238 =E= 0;
op3_extraction_liquid_enthalpy_def.. -0.001*(3.5369*op3_extraction_temperature + 10*sqr(0.01*op3_extraction_temperature
   )) + op3_extraction_liquid_enthalpy + 1.0336898 =E= 0;
op3_extraction_evaporation_enthalpy_def.. 0.001*(3.5369*op3_extraction_temperature + 10*sqr(0.01*op3_extraction_temperature
   )) - 0.001*(-1.723792*op3_extraction_temperature + 117.38*sqr(0.01*op3_extraction_temperature) - 13*
   power(0.01*op3_extraction_temperature, 3)) + op3_extraction_evaporation_enthalpy - 3.3968489679999996
    =E= 0;
op3_extraction_liquid_entropy_def.. -0.020460732*op3_extraction_temperature + 0.12036*sqr(0.01*op3_extraction_temperature
   ) + op3_extraction_liquid_entropy + 4.655586398 =E= 0;
op3_extraction_evaporation_entropy_def.. 0.10747269133*op3_extraction_temperature - 1.7080107*sqr(0.01*op3_extraction_temperature
   ) + 0.10484*power(0.01*op3_extraction_temperature, 3) + op3_extraction_evaporation_entropy - 27.81826321742
    =E= 0;
op3_steam_entropy_def.. 0.0006468*op3_drum_pressure - 0.005350000000000001*op3_injector_steam_temperature
    + 0.0153838*sqr(0.01*op3_injector_steam_temperature) + 0.46858*log(0.98*op3_drum_pressure) + op3_steam_entropy
    - 5.61195 =E= 0;
op3_hp_turbine_isentropic_expansion.. -op3_extraction_liquid_entropy + op3_steam_entropy - op3_extraction_evaporation_entropy*
   op3_hp_turbine_isentropic_quality =E= 0;
op3_hp_turbine_isentropic_drop_def.. -op3_injector_steam_enthalpy + op3_extraction_liquid_enthalpy + 
   op3_extraction_evaporation_enthalpy*op3_hp_turbine_isentropic_quality + op3_hp_turbine_isentropic_drop
    =E= 0;
op3_hp_turbine_outlet_enthalpy_def.. -op3_extraction_liquid_enthalpy - op3_extraction_evaporation_enthalpy*
   op3_hp_turbine_quality + op3_hp_turbine_outlet_enthalpy =E= 0;
op3_hp_turbine_flow_ratio_def.. op3_steam_flow - op1_steam_flow*op3_hp_turbine_flow_ratio =E= 0;
op3_hp_turbine_efficiency_def.. -0.8*(0.5113*op3_hp_turbine_flow_ratio - 0.2499*sqr(op3_hp_turbine_flow_ratio
   ) + 0.7386) + op3_hp_turbine_efficiency =E= 0;
op3_hp_turbine_drop_def.. -op3_hp_turbine_isentropic_drop*op3_hp_turbine_efficiency + op3_hp_turbine_drop
    =E= 0;
op3_hp_turbine_expansion.. -op3_injector_steam_enthalpy + op3_hp_turbine_outlet_enthalpy + op3_hp_turbine_drop
    =E= 0;
op3_hp_turbine_power_def.. -op3_steam_flow*op3_hp_turbine_drop + op3_hp_turbine_power =E= 0;
op3_hp_turbine_stodola.. sqr(0.0196*op3_drum_pressure) - sqr(0.02*op3_extraction_pressure) - op1_hp_turbine_resistance*
   (sqr(0.01*op3_steam_flow)*(0.001*op3_injector_steam_temperature)) =E= 0;
op3_extraction_onward_flow_def.. -op3_steam_flow + op3_extraction_onward_flow + 2.1869444444444444 =E= 0;
op3_lp_turbine_isentropic_expansion.. op3_condenser_liquid_entropy - op3_extraction_liquid_entropy - 
   op3_extraction_evaporation_entropy*op3_hp_turbine_quality + op3_condenser_evaporation_entropy*op3_lp_turbine_isentropic_quality
    =E= 0;
op3_lp_turbine_isentropic_drop_def.. op3_condenser_liquid_enthalpy - op3_hp_turbine_outlet_enthalpy + 
   op3_condenser_evaporation_enthalpy*op3_lp_turbine_isentropic_quality + op3_lp_turbine_isentropic_drop
    =E= 0;
op3_lp_turbine_outlet_enthalpy_def.. -op3_condenser_liquid_enthalpy - op3_condenser_evaporation_enthalpy*
   op3_lp_turbine_quality + op3_lp_turbine_outlet_enthalpy =E= 0;
op3_lp_turbine_flow_ratio_def.. op3_extraction_onward_flow - op1_extraction_onward_flow*op3_lp_turbine_flow_ratio
    =E= 0;
op3_lp_turbine_constant_wetness.. -op1_lp_turbine_quality + op3_lp_turbine_quality =E= 0;
op3_lp_turbine_efficiency_def.. -0.85*(0.5113*op3_lp_turbine_flow_ratio - 0.2499*sqr(op3_lp_turbine_flow_ratio
   ) + 0.7386) + op3_lp_turbine_efficiency =E= 0;
op3_lp_turbine_drop_def.. -op3_lp_turbine_isentropic_drop*op3_lp_turbine_efficiency + op3_lp_turbine_drop
    =E= 0;
op3_lp_turbine_expansion.. -op3_hp_turbine_outlet_enthalpy + op3_lp_turbine_outlet_enthalpy + op3_lp_turbine_drop
    =E= 0;
op3_lp_turbine_power_def.. -op3_extraction_onward_flow*op3_lp_turbine_drop + op3_lp_turbine_power =E= 0;
op3_lp_turbine_stodola.. sqr(0.5*op3_extraction_pressure) - sqr(0.5*op3_condenser_pressure) - op1_lp_turbine_resistance*
   (sqr(0.01*op3_extraction_onward_flow)*(0.001*op3_extraction_temperature)) =E= 0;
op3_condenser_heat_def.. op3_condenser_liquid_enthalpy*op3_steam_flow - op3_injector_steam_heat - 2.1869444444444444*op3_extraction_liquid_enthalpy
    + 2.1869444444444444*op3_hp_turbine_outlet_enthalpy + op3_hp_turbine_power + op3_lp_turbine_power
    + op3_condenser_heat =E= 0;
op3_power_demand.. -op3_pump_power + op3_gt_v943a_a_power + op3_gt_v943a_b_power + op3_gt_v943a_c_power
    + op3_gt_v942_a_power + op3_gt_v942_b_power + op3_hp_turbine_power + op3_lp_turbine_power =E= 500;
op3_fuel_heat_def.. -800.24*(0.0032636435021594036*op3_gt_v943a_a_power + 0.0032636435021594036*op3_gt_v943a_b_power
    + 0.0032636435021594036*op3_gt_v943a_c_power + 0.003737541528239203*op3_gt_v942_a_power + 0.003737541528239203*op3_gt_v942_b_power
    + op3_burner1_fuel + op3_burner2_fuel) + op3_fuel_heat =E= 0;
op4_condenser_pressure_def.. 1.56368914*op4_condenser_temperature - 76.930767*sqr(0.01*op4_condenser_temperature
   ) + 16.95968*power(0.01*op4_condenser_temperature, 3) - 1.415874*power(0.01*op4_condenser_temperature
   , 4) + op4_condenser_pressure - 119.990238 =E= 0;
op4_condenser_liquid_enthalpy_def.. -0.001*(3.5369*op4_condenser_temperature + 10*sqr(0.01*op4_condenser_temperature
   )) + op4_condenser_liquid_enthalpy + 1.0336898 =E= 0;
op4_condenser_evaporation_enthalpy_def.. 0.001*(3.5369*op4_condenser_temperature + 10*sqr(0.01*op4_condenser_temperature
   )) - 0.001*(-1.723792*op4_condenser_temperature + 117.38*sqr(0.01*op4_condenser_temperature) - 13*
   power(0.01*op4_condenser_temperature, 3)) + op4_condenser_evaporation_enthalpy - 3.3968489679999996
    =E= 0;
op4_condenser_liquid_entropy_def.. -0.020460732*op4_condenser_temperature + 0.12036*sqr(0.01*op4_condenser_temperature
   ) + op4_condenser_liquid_entropy + 4.655586398 =E= 0;
op4_condenser_evaporation_entropy_def.. 0.10747269133*op4_condenser_temperature - 1.7080107*sqr(0.01*op4_condenser_temperature
   ) + 0.10484*power(0.01*op4_condenser_temperature, 3) + op4_condenser_evaporation_entropy - 27.81826321742
    =E= 0;
op4_pump_work_def.. -(100*(7.7781596e-06*op4_condenser_temperature - 0.0002174432*sqr(0.01*op4_condenser_temperature
   ) + 2.1564989e-05*power(0.01*op4_condenser_temperature, 3) - 3.339713e-07*op4_condenser_pressure + 1.5848968e-09*
   sqr(op4_condenser_pressure) + 5.7815278e-05))*(-op4_condenser_pressure + op4_pump_pressure) + op4_pump_work
    =E= 0;
op4_pump_power_def.. -1.1494252873563218*op4_steam_flow*(0.001*op4_pump_work) + op4_pump_power =E= 0;
op4_pump_enthalpy_def.. -op4_condenser_liquid_enthalpy - 0.001*op4_pump_work + op4_pump_enthalpy =E= 0;
op4_pump_temperature_def.. -op4_condenser_temperature - 0.23889154323936937*op4_pump_work + op4_pump_temperature
    =E= 0;
op4_drum_pressure_def.. -0.9603999999999999*op4_pump_pressure + op4_drum_pressure =E= 0;
op4_drum_temperature_def.. -(3892.7)/(-log(0.1*op4_drum_pressure) + 9.48654) + op4_drum_temperature - 42.6776
    =E= 0;
op4_drum_enthalpy_def.. -0.001*(-1.723792*op4_drum_temperature + 117.38*sqr(0.01*op4_drum_temperature
   ) - 13*power(0.01*op4_drum_temperature, 3)) + op4_drum_enthalpy - 2.3631591679999997 =E= 0;
op4_gt_v943a_a_load_needs_on.. -op4_gt_v943a_a_on + op4_gt_v943a_a_load =L= 0;
op4_gt_v943a_a_power_def.. -127.35*op4_gt_v943a_a_on - 126.15*op4_gt_v943a_a_load + op4_gt_v943a_a_power
    =E= 0;
op4_gt_v943a_a_exhaust_heat_def.. -131.66358304*op4_gt_v943a_a_on - 198.198438171*op4_gt_v943a_a_load
    - 69.974008726*sqr(op4_gt_v943a_a_load) - 2.252564726*power(op4_gt_v943a_a_load, 3) + 0.011387*power(
   op4_gt_v943a_a_load, 4) + op4_gt_v943a_a_exhaust_heat =E= 0;
op4_gt_v943a_b_load_needs_on.. -op4_gt_v943a_b_on + op4_gt_v943a_b_load =L= 0;
op4_gt_v943a_b_power_def.. -127.35*op4_gt_v943a_b_on - 126.15*op4_gt_v943a_b_load + op4_gt_v943a_b_power
    =E= 0;
op4_gt_v943a_b_exhaust_heat_def.. -131.66358304*op4_gt_v943a_b_on - 198.198438171*op4_gt_v943a_b_load
    - 69.974008726*sqr(op4_gt_v943a_b_load) - 2.252564726*power(op4_gt_v943a_b_load, 3) + 0.011387*power(
   op4_gt_v943a_b_load, 4) + op4_gt_v943a_b_exhaust_heat =E= 0;
op4_gt_v943a_c_load_needs_on.. -op4_gt_v943a_c_on + op4_gt_v943a_c_load =L= 0;
op4_gt_v943a_c_power_def.. -127.35*op4_gt_v943a_c_on - 126.15*op4_gt_v943a_c_load + op4_gt_v943a_c_power
    =E= 0;
op4_gt_v943a_c_exhaust_heat_def.. -131.66358304*op4_gt_v943a_c_on - 198.198438171*op4_gt_v943a_c_load
    - 69.974008726*sqr(op4_gt_v943a_c_load) - 2.252564726*power(op4_gt_v943a_c_load, 3) + 0.011387*power(
   op4_gt_v943a_c_load, 4) + op4_gt_v943a_c_exhaust_heat =E= 0;
op4_gt_v942_a_load_needs_on.. -op4_gt_v942_a_on + op4_gt_v942_a_load =L= 0;
op4_gt_v942_a_power_def.. -75.25*op4_gt_v942_a_on - 74.05000000000001*op4_gt_v942_a_load + op4_gt_v942_a_power
    =E= 0;
op4_gt_v942_a_exhaust_heat_def.. -93.587104071*op4_gt_v942_a_on - 141.356030094*op4_gt_v942_a_load - 50.809175011*
   sqr(op4_gt_v942_a_load) - 1.675243554*power(op4_gt_v942_a_load, 3) + 0.002631697*power(op4_gt_v942_a_load
   , 4) + op4_gt_v942_a_exhaust_heat =E= 0;
op4_gt_v942_b_load_needs_on.. -op4_gt_v942_b_on + op4_gt_v942_b_load =L= 0;
op4_gt_v942_b_power_def.. -75.25*op4_gt_v942_b_on - 74.05000000000001*op4_gt_v942_b_load + op4_gt_v942_b_power
    =E= 0;
op4_gt_v942_b_exhaust_heat_def.. -93.587104071*op4_gt_v942_b_on - 141.356030094*op4_gt_v942_b_load - 50.809175011*
   sqr(op4_gt_v942_b_load) - 1.675243554*power(op4_gt_v942_b_load, 3) + 0.002631697*power(op4_gt_v942_b_load
   , 4) + op4_gt_v942_b_exhaust_heat =E= 0;
op4_gt_v943a_c_on_after_twin.. -op4_gt_v943a_a_on + op4_gt_v943a_c_on =L= 0;
op4_gt_v943a_c_load_after_twin.. -op4_gt_v943a_a_power + op4_gt_v943a_c_power =L= 0;
op4_hrsg1_needs_a_turbine.. -op4_gt_v943a_a_on - op4_gt_v943a_c_on - op4_gt_v942_a_on + op4_hrsg1_on =L= 0;
op4_hrsg1_follows_turbine1.. -op4_gt_v943a_a_on + op4_hrsg1_on =G= 0;
op4_hrsg1_follows_turbine2.. -op4_gt_v943a_c_on + op4_hrsg1_on =G= 0;
op4_hrsg1_follows_turbine3.. -op4_gt_v942_a_on + op4_hrsg1_on =G= 0;
op4_burner1_needs_gas.. -op4_hrsg1_on + op4_burner1_on =L= 0;
op4_burner1_least_fuel.. -0.001*op4_burner1_on + op4_burner1_fuel =G= 0;
op4_burner1_most_fuel.. -0.277083333333333*op4_burner1_on + op4_burner1_fuel =L= 0;
op4_hrsg1_N2_def.. -8.428769591*op4_gt_v943a_a_on - 8.141198732*op4_gt_v943a_a_load + 0.127776652*sqr(
   op4_gt_v943a_a_load) - 8.428769591*op4_gt_v943a_c_on - 8.141198732*op4_gt_v943a_c_load + 0.127776652*
   sqr(op4_gt_v943a_c_load) - 6.579160469*op4_gt_v942_a_on - 6.271654968*op4_gt_v942_a_load + 0.097795857*
   sqr(op4_gt_v942_a_load) - 9.5007703891824*(-op4_hrsg1_on + 1) + op4_hrsg1_N2 =E= 0;
op4_hrsg1_O2_def.. -1.748187628*op4_gt_v943a_a_on - 1.338478745*op4_gt_v943a_a_load + 0.370030782*sqr(
   op4_gt_v943a_a_load) - 1.748187628*op4_gt_v943a_c_on - 1.338478745*op4_gt_v943a_c_load + 0.370030782*
   sqr(op4_gt_v943a_c_load) - 1.501632985*op4_gt_v942_a_on - 1.132734612*op4_gt_v942_a_load + 0.311656553*
   sqr(op4_gt_v942_a_load) + 2*op4_burner1_fuel - 1.96456643107904*(-op4_hrsg1_on + 1) + op4_hrsg1_O2
    =E= 0;
op4_hrsg1_H2O_def.. -0.784471452*op4_gt_v943a_a_on - 1.134787838*op4_gt_v943a_a_load - 0.358148529*sqr(
   op4_gt_v943a_a_load) - 0.784471452*op4_gt_v943a_c_on - 1.134787838*op4_gt_v943a_c_load - 0.358148529*
   sqr(op4_gt_v943a_c_load) - 0.618113867*op4_gt_v942_a_on - 0.884382639*op4_gt_v942_a_load - 0.276705103*
   sqr(op4_gt_v942_a_load) - 2*op4_burner1_fuel - 1.094071135534052*(-op4_hrsg1_on + 1) + op4_hrsg1_H2O
    =E= 0;
op4_hrsg1_CO2_def.. -0.2754665*op4_gt_v943a_a_on - 0.412639513*op4_gt_v943a_a_load - 0.139658905*sqr(
   op4_gt_v943a_a_load) - 0.2754665*op4_gt_v943a_c_on - 0.412639513*op4_gt_v943a_c_load - 0.139658905*
   sqr(op4_gt_v943a_c_load) - 0.146433875*op4_gt_v942_a_on - 0.278886585*op4_gt_v942_a_load - 0.132747307*
   sqr(op4_gt_v942_a_load) - op4_burner1_fuel - 0.306542874769292*(-op4_hrsg1_on + 1) + op4_hrsg1_CO2
    =E= 0;
op4_hrsg1_gas_flow_def.. -op4_hrsg1_N2 - op4_hrsg1_O2 - op4_hrsg1_H2O - op4_hrsg1_CO2 + op4_hrsg1_gas_flow
    =E= 0;
op4_hrsg1_fired_gas_heat_def.. -op4_hrsg1_N2*(0.024229*op4_hrsg1_fired_gas_temperature + 5.2605*sqr(0.001*op4_hrsg1_fired_gas_temperature
   ) - 0.18*power(0.001*op4_hrsg1_fired_gas_temperature, -1) - 0.7716666666666666*power(0.001*op4_hrsg1_fired_gas_temperature
   , 3) - 7.067325316278408) - op4_hrsg1_O2*(0.029154*op4_hrsg1_fired_gas_temperature + 3.2385*sqr(0.001*op4_hrsg1_fired_gas_temperature
   ) + 0.184*power(0.001*op4_hrsg1_fired_gas_temperature, -1) - 0.33899999999999997*power(0.001*op4_hrsg1_fired_gas_temperature
   , 3) - 9.588300761189137) - op4_hrsg1_H2O*(0.034376*op4_hrsg1_fired_gas_temperature + 3.9205*sqr(0.001*op4_hrsg1_fired_gas_temperature
   ) + 0.423*power(0.001*op4_hrsg1_fired_gas_temperature, -1) - 12.016460014781112) - op4_hrsg1_CO2*(
   0.051128*op4_hrsg1_fired_gas_temperature + 2.184*sqr(0.001*op4_hrsg1_fired_gas_temperature) + 1.469*
   power(0.001*op4_hrsg1_fired_gas_temperature, -1) - 20.365006577285698) + op4_hrsg1_fired_gas_heat =E= 0;
op4_hrsg1_gas_supply.. -op4_gt_v943a_a_exhaust_heat - op4_gt_v943a_c_exhaust_heat - op4_gt_v942_a_exhaust_heat
    - 802.3514474147204*op4_burner1_fuel - 171.28458009345925*(-op4_hrsg1_on + 1) + op4_hrsg1_fired_gas_heat
    =E= 0;
op4_hrsg1_no_steaming.. -op4_drum_temperature + op4_hrsg1_hot_water_temperature =L= 0;
op4_hrsg1_hot_water_enthalpy_def.. -0.01*(0.0049891277*op4_drum_pressure + 0.9205717090000001*op4_hrsg1_hot_water_temperature
    - 13.53812*sqr(0.01*op4_hrsg1_hot_water_temperature) + 1.2044842403*power(0.01*op4_hrsg1_hot_water_temperature
   , 3) + 1.0589532e-05*sqr(op4_drum_pressure)) + op4_hrsg1_hot_water_enthalpy + 1.754335 =E= 0;
op4_hrsg1_steam_enthalpy_def.. -0.001*(9.192390199999998*op4_drum_pressure + 1.7098900000000001*op4_hrsg1_steam_temperature
    + 2.7*sqr(0.01*op4_hrsg1_steam_temperature) - 1e-05*sqr(0.98*op4_drum_pressure) - 0.403*(0.01*op4_hrsg1_steam_temperature
   )*(0.98*op4_drum_pressure) - 58.9661864*(0.98*op4_drum_pressure)/(0.01*op4_hrsg1_steam_temperature
   )) + op4_hrsg1_steam_enthalpy - 2.01224356 =E= 0;
op4_hrsg1_feed_heat_def.. -op4_pump_enthalpy*op4_hrsg1_water_flow + op4_hrsg1_feed_heat =E= 0;
op4_hrsg1_hot_water_heat_def.. -op4_hrsg1_hot_water_enthalpy*op4_hrsg1_water_flow + op4_hrsg1_hot_water_heat
    =E= 0;
op4_hrsg1_vapour_heat_def.. -op4_drum_enthalpy*op4_hrsg1_water_flow + op4_hrsg1_vapour_heat =E= 0;
op4_hrsg1_steam_heat_def.. -op4_hrsg1_steam_enthalpy*op4_hrsg1_water_flow + op4_hrsg1_steam_heat =E= 0;
op4_hrsg1_superheater_gas_heat_def.. -op4_hrsg1_N2*(0.024229*op4_hrsg1_superheater_gas_temperature + 5.2605*
   sqr(0.001*op4_hrsg1_superheater_gas_temperature) - 0.18*power(0.001*op4_hrsg1_superheater_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op4_hrsg1_superheater_gas_temperature, 3) - 7.067325316278408
   ) - op4_hrsg1_O2*(0.029154*op4_hrsg1_superheater_gas_temperature + 3.2385*sqr(0.001*op4_hrsg1_superheater_gas_temperature
   ) + 0.184*power(0.001*op4_hrsg1_superheater_gas_temperature, -1) - 0.33899999999999997*power(0.001*op4_hrsg1_superheater_gas_temperature
   , 3) - 9.588300761189137) - op4_hrsg1_H2O*(0.034376*op4_hrsg1_superheater_gas_temperature + 3.9205*
   sqr(0.001*op4_hrsg1_superheater_gas_temperature) + 0.423*power(0.001*op4_hrsg1_superheater_gas_temperature
   , -1) - 12.016460014781112) - op4_hrsg1_CO2*(0.051128*op4_hrsg1_superheater_gas_temperature + 2.184*
   sqr(0.001*op4_hrsg1_superheater_gas_temperature) + 1.469*power(0.001*op4_hrsg1_superheater_gas_temperature
   , -1) - 20.365006577285698) + op4_hrsg1_superheater_gas_heat =E= 0;
op4_hrsg1_evaporator_gas_heat_def.. -op4_hrsg1_N2*(0.024229*op4_hrsg1_evaporator_gas_temperature + 5.2605*
   sqr(0.001*op4_hrsg1_evaporator_gas_temperature) - 0.18*power(0.001*op4_hrsg1_evaporator_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op4_hrsg1_evaporator_gas_temperature, 3) - 7.067325316278408
   ) - op4_hrsg1_O2*(0.029154*op4_hrsg1_evaporator_gas_temperature + 3.2385*sqr(0.001*op4_hrsg1_evaporator_gas_temperature
   ) + 0.184*power(0.001*op4_hrsg1_evaporator_gas_temperature, -1) - 0.33899999999999997*power(0.001*op4_hrsg1_evaporator_gas_temperature
   , 3) - 9.588300761189137) - op4_hrsg1_H2O*(0.034376*op4_hrsg1_evaporator_gas_temperature + 3.9205*
   sqr(0.001*op4_hrsg1_evaporator_gas_temperature) + 0.423*power(0.001*op4_hrsg1_evaporator_gas_temperature
   , -1) - 12.016460014781112) - op4_hrsg1_CO2*(0.051128*op4_hrsg1_evaporator_gas_temperature + 2.184*
   sqr(0.001*op4_hrsg1_evaporator_gas_temperature) + 1.469*power(0.001*op4_hrsg1_evaporator_gas_temperature
   , -1) - 20.365006577285698) + op4_hrsg1_evaporator_gas_heat =E= 0;
op4_hrsg1_stack_gas_heat_def.. -op4_hrsg1_N2*(0.024229*op4_hrsg1_stack_gas_temperature + 5.2605*sqr(0.001*op4_hrsg1_stack_gas_temperature
   ) - 0.18*power(0.001*op4_hrsg1_stack_gas_temperature, -1) - 0.7716666666666666*power(0.001*op4_hrsg1_stack_gas_temperature
   , 3) - 7.067325316278408) - op4_hrsg1_O2*(0.029154*op4_hrsg1_stack_gas_temperature + 3.2385*sqr(0.001*op4_hrsg1_stack_gas_temperature
   ) + 0.184*power(0.001*op4_hrsg1_stack_gas_temperature, -1) - 0.33899999999999997*power(0.001*op4_hrsg1_stack_gas_temperature
   , 3) - 9.588300761189137) - op4_hrsg1_H2O*(0.034376*op4_hrsg1_stack_gas_temperature + 3.9205*sqr(0.001*op4_hrsg1_stack_gas_temperature
   ) + 0.423*power(0.001*op4_hrsg1_stack_gas_temperature, -1) - 12.016460014781112) - op4_hrsg1_CO2*(
   0.051128*op4_hrsg1_stack_gas_temperature + 2.184*sqr(0.001*op4_hrsg1_stack_gas_temperature) + 1.469*
   power(0.001*op4_hrsg1_stack_gas_temperature, -1) - 20.365006577285698) + op4_hrsg1_stack_gas_heat =E= 0;
op4_hrsg1_superheater_heat_def.. op4_hrsg1_vapour_heat - op4_hrsg1_steam_heat + op4_hrsg1_superheater_heat
    =E= 0;
op4_hrsg1_superheater_gas_balance.. -op4_hrsg1_fired_gas_heat + op4_hrsg1_superheater_gas_heat + op4_hrsg1_superheater_heat
    =E= 0;
op4_hrsg1_superheater_hot_end_dt_def.. -op4_hrsg1_fired_gas_temperature + op4_hrsg1_steam_temperature
    + op4_hrsg1_superheater_hot_end_dt =E= 0;
op4_hrsg1_superheater_cold_end_dt_def.. op4_drum_temperature - op4_hrsg1_superheater_gas_temperature + op4_hrsg1_superheater_cold_end_dt
    =E= 0;
op4_hrsg1_superheater_ends_differ.. -op4_hrsg1_superheater_hot_end_dt + op4_hrsg1_superheater_cold_end_dt
    - 10 =G= 0;
op4_hrsg1_superheater_log_mean.. -op4_hrsg1_superheater_hot_end_dt + op4_hrsg1_superheater_cold_end_dt
    + op4_hrsg1_superheater_mean_dt*(log(op4_hrsg1_superheater_hot_end_dt) - log(op4_hrsg1_superheater_cold_end_dt
   )) =E= 0;
op4_hrsg1_superheater_gas_factor_def.. -(op4_hrsg1_gas_flow/op1_hrsg1_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg1_fired_gas_temperature + op1_hrsg1_superheater_gas_temperature) - 0.5*(op4_hrsg1_fired_gas_temperature
    + op4_hrsg1_superheater_gas_temperature)) + 1) + op4_hrsg1_superheater_gas_factor =E= 0;
op4_hrsg1_superheater_least_gas_factor.. -0.5*op4_hrsg1_on - 0.05*(-op4_hrsg1_on + 1) + op4_hrsg1_superheater_gas_factor
    =G= 0;
op4_hrsg1_superheater_most_gas_factor.. -1.1*op4_hrsg1_on - 7*(-op4_hrsg1_on + 1) + op4_hrsg1_superheater_gas_factor
    =L= 0;
op4_hrsg1_superheater_steam_factor_def.. -(op4_hrsg1_water_flow/op1_hrsg1_water_flow)**(0.784) + op4_hrsg1_superheater_steam_factor
    =E= 0;
op4_hrsg1_superheater_least_steam_factor.. -0.5*op4_hrsg1_on - 0.05*(-op4_hrsg1_on + 1) + op4_hrsg1_superheater_steam_factor
    =G= 0;
op4_hrsg1_superheater_most_steam_factor.. -1.1*op4_hrsg1_on - 7*(-op4_hrsg1_on + 1) + op4_hrsg1_superheater_steam_factor
    =L= 0;
op4_hrsg1_superheater_factor_def.. -(0.022)/((1)/(500*op4_hrsg1_superheater_steam_factor) + (1)/(50*op4_hrsg1_superheater_gas_factor
   )) + op4_hrsg1_superheater_factor =E= 0;
op4_hrsg1_superheater_idle_above.. -35*(-op4_hrsg1_on + 1) + op4_hrsg1_superheater_idle_conductance =L= 0;
op4_hrsg1_superheater_idle_below.. 35*(-op4_hrsg1_on + 1) + op4_hrsg1_superheater_idle_conductance =G= 0;
op4_hrsg1_superheater_conductance_def.. -0.045*op1_hrsg1_superheater_area*op4_hrsg1_superheater_factor
    - op4_hrsg1_superheater_idle_conductance + op4_hrsg1_superheater_conductance =E= 0;
op4_hrsg1_superheater_transfer.. op4_hrsg1_superheater_heat - op4_hrsg1_superheater_mean_dt*op4_hrsg1_superheater_conductance
    =E= 0;
op4_hrsg1_evaporator_heat_def.. op4_hrsg1_hot_water_heat - op4_hrsg1_vapour_heat + op4_hrsg1_evaporator_heat
    =E= 0;
op4_hrsg1_evaporator_gas_balance.. -op4_hrsg1_superheater_gas_heat + op4_hrsg1_evaporator_gas_heat + op4_hrsg1_evaporator_heat
    =E= 0;
op4_hrsg1_evaporator_hot_end_dt_def.. op4_drum_temperature - op4_hrsg1_superheater_gas_temperature + op4_hrsg1_evaporator_hot_end_dt
    =E= 0;
op4_hrsg1_evaporator_cold_end_dt_def.. op4_drum_temperature - op4_hrsg1_evaporator_gas_temperature + op4_hrsg1_evaporator_cold_end_dt
    =E= 0;
op4_hrsg1_evaporator_log_mean.. -op4_hrsg1_evaporator_hot_end_dt + op4_hrsg1_evaporator_cold_end_dt + 
   op4_hrsg1_evaporator_mean_dt*(log(op4_hrsg1_evaporator_hot_end_dt) - log(op4_hrsg1_evaporator_cold_end_dt
   )) =E= 0;
op4_hrsg1_evaporator_gas_factor_def.. -(op4_hrsg1_gas_flow/op1_hrsg1_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg1_superheater_gas_temperature + op1_hrsg1_evaporator_gas_temperature) - 0.5*(op4_hrsg1_superheater_gas_temperature
    + op4_hrsg1_evaporator_gas_temperature)) + 1) + op4_hrsg1_evaporator_gas_factor =E= 0;
op4_hrsg1_evaporator_least_gas_factor.. -0.5*op4_hrsg1_on - 0.05*(-op4_hrsg1_on + 1) + op4_hrsg1_evaporator_gas_factor
    =G= 0;
op4_hrsg1_evaporator_most_gas_factor.. -1.1*op4_hrsg1_on - 7*(-op4_hrsg1_on + 1) + op4_hrsg1_evaporator_gas_factor
    =L= 0;
op4_hrsg1_evaporator_idle_above.. -35*(-op4_hrsg1_on + 1) + op4_hrsg1_evaporator_idle_conductance =L= 0;
op4_hrsg1_evaporator_idle_below.. 35*(-op4_hrsg1_on + 1) + op4_hrsg1_evaporator_idle_conductance =G= 0;
op4_hrsg1_evaporator_conductance_def.. -0.045*op1_hrsg1_evaporator_area*op4_hrsg1_evaporator_gas_factor
    - op4_hrsg1_evaporator_idle_conductance + op4_hrsg1_evaporator_conductance =E= 0;
op4_hrsg1_evaporator_transfer.. op4_hrsg1_evaporator_heat - op4_hrsg1_evaporator_mean_dt*op4_hrsg1_evaporator_conductance
    =E= 0;
op4_hrsg1_economiser_heat_def.. op4_hrsg1_feed_heat - op4_hrsg1_hot_water_heat + op4_hrsg1_economiser_heat
    =E= 0;
op4_hrsg1_economiser_gas_balance.. -op4_hrsg1_evaporator_gas_heat + op4_hrsg1_stack_gas_heat + op4_hrsg1_economiser_heat
    =E= 0;
op4_hrsg1_economiser_hot_end_dt_def.. op4_hrsg1_hot_water_temperature - op4_hrsg1_evaporator_gas_temperature
    + op4_hrsg1_economiser_hot_end_dt =E= 0;
op4_hrsg1_economiser_cold_end_dt_def.. op4_pump_temperature - op4_hrsg1_stack_gas_temperature + op4_hrsg1_economiser_cold_end_dt
    =E= 0;
op4_hrsg1_economiser_log_mean.. -op4_hrsg1_economiser_hot_end_dt + op4_hrsg1_economiser_cold_end_dt + 
   op4_hrsg1_economiser_mean_dt*(log(op4_hrsg1_economiser_hot_end_dt) - log(op4_hrsg1_economiser_cold_end_dt
   )) =E= 0;
op4_hrsg1_economiser_gas_factor_def.. -(op4_hrsg1_gas_flow/op1_hrsg1_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg1_evaporator_gas_temperature + op1_hrsg1_stack_gas_temperature) - 0.5*(op4_hrsg1_evaporator_gas_temperature
    + op4_hrsg1_stack_gas_temperature)) + 1) + op4_hrsg1_economiser_gas_factor =E= 0;
op4_hrsg1_economiser_least_gas_factor.. -0.5*op4_hrsg1_on - 0.05*(-op4_hrsg1_on + 1) + op4_hrsg1_economiser_gas_factor
    =G= 0;
op4_hrsg1_economiser_most_gas_factor.. -1.1*op4_hrsg1_on - 7*(-op4_hrsg1_on + 1) + op4_hrsg1_economiser_gas_factor
    =L= 0;
op4_hrsg1_economiser_idle_above.. -35*(-op4_hrsg1_on + 1) + op4_hrsg1_economiser_idle_conductance =L= 0;
op4_hrsg1_economiser_idle_below.. 35*(-op4_hrsg1_on + 1) + op4_hrsg1_economiser_idle_conductance =G= 0;
op4_hrsg1_economiser_conductance_def.. -0.045*op1_hrsg1_economiser_area*op4_hrsg1_economiser_gas_factor
    - op4_hrsg1_economiser_idle_conductance + op4_hrsg1_economiser_conductance =E= 0;
op4_hrsg1_economiser_transfer.. op4_hrsg1_economiser_heat - op4_hrsg1_economiser_mean_dt*op4_hrsg1_economiser_conductance
    =E= 0;
op4_hrsg1_delivered_flow_def.. -op4_hrsg1_on*op4_hrsg1_water_flow + op4_hrsg1_delivered_flow =E= 0;
op4_hrsg1_delivered_heat_def.. -op4_hrsg1_on*op4_hrsg1_steam_heat + op4_hrsg1_delivered_heat =E= 0;
op4_hrsg2_needs_a_turbine.. -op4_gt_v943a_b_on - op4_gt_v942_b_on + op4_hrsg2_on =L= 0;
op4_hrsg2_follows_turbine1.. -op4_gt_v943a_b_on + op4_hrsg2_on =G= 0;
op4_hrsg2_follows_turbine2.. -op4_gt_v942_b_on + op4_hrsg2_on =G= 0;
op4_burner2_needs_gas.. -op4_hrsg2_on + op4_burner2_on =L= 0;
op4_burner2_least_fuel.. -0.001*op4_burner2_on + op4_burner2_fuel =G= 0;
op4_burner2_most_fuel.. -0.277083333333333*op4_burner2_on + op4_burner2_fuel =L= 0;
op4_hrsg2_N2_def.. -8.428769591*op4_gt_v943a_b_on - 8.141198732*op4_gt_v943a_b_load + 0.127776652*sqr(
   op4_gt_v943a_b_load) - 6.579160469*op4_gt_v942_b_on - 6.271654968*op4_gt_v942_b_load + 0.097795857*
   sqr(op4_gt_v942_b_load) - 9.5007703891824*(-op4_hrsg2_on + 1) + op4_hrsg2_N2 =E= 0;
op4_hrsg2_O2_def.. -1.748187628*op4_gt_v943a_b_on - 1.338478745*op4_gt_v943a_b_load + 0.370030782*sqr(
   op4_gt_v943a_b_load) - 1.501632985*op4_gt_v942_b_on - 1.132734612*op4_gt_v942_b_load + 0.311656553*
   sqr(op4_gt_v942_b_load) + 2*op4_burner2_fuel - 1.96456643107904*(-op4_hrsg2_on + 1) + op4_hrsg2_O2
    =E= 0;
op4_hrsg2_H2O_def.. -0.784471452*op4_gt_v943a_b_on - 1.134787838*op4_gt_v943a_b_load - 0.358148529*sqr(
   op4_gt_v943a_b_load) - 0.618113867*op4_gt_v942_b_on - 0.884382639*op4_gt_v942_b_load - 0.276705103*
   sqr(op4_gt_v942_b_load) - 2*op4_burner2_fuel - 1.094071135534052*(-op4_hrsg2_on + 1) + op4_hrsg2_H2O
    =E= 0;
op4_hrsg2_CO2_def.. -0.2754665*op4_gt_v943a_b_on - 0.412639513*op4_gt_v943a_b_load - 0.139658905*sqr(
   op4_gt_v943a_b_load) - 0.146433875*op4_gt_v942_b_on - 0.278886585*op4_gt_v942_b_load - 0.132747307*
   sqr(op4_gt_v942_b_load) - op4_burner2_fuel - 0.306542874769292*(-op4_hrsg2_on + 1) + op4_hrsg2_CO2
    =E= 0;
op4_hrsg2_gas_flow_def.. -op4_hrsg2_N2 - op4_hrsg2_O2 - op4_hrsg2_H2O - op4_hrsg2_CO2 + op4_hrsg2_gas_flow
    =E= 0;
op4_hrsg2_fired_gas_heat_def.. -op4_hrsg2_N2*(0.024229*op4_hrsg2_fired_gas_temperature + 5.2605*sqr(0.001*op4_hrsg2_fired_gas_temperature
   ) - 0.18*power(0.001*op4_hrsg2_fired_gas_temperature, -1) - 0.7716666666666666*power(0.001*op4_hrsg2_fired_gas_temperature
   , 3) - 7.067325316278408) - op4_hrsg2_O2*(0.029154*op4_hrsg2_fired_gas_temperature + 3.2385*sqr(0.001*op4_hrsg2_fired_gas_temperature
   ) + 0.184*power(0.001*op4_hrsg2_fired_gas_temperature, -1) - 0.33899999999999997*power(0.001*op4_hrsg2_fired_gas_temperature
   , 3) - 9.588300761189137) - op4_hrsg2_H2O*(0.034376*op4_hrsg2_fired_gas_temperature + 3.9205*sqr(0.001*op4_hrsg2_fired_gas_temperature
   ) + 0.423*power(0.001*op4_hrsg2_fired_gas_temperature, -1) - 12.016460014781112) - op4_hrsg2_CO2*(
   0.051128*op4_hrsg2_fired_gas_temperature + 2.184*sqr(0.001*op4_hrsg2_fired_gas_temperature) + 1.469*
   power(0.001*op4_hrsg2_fired_gas_temperature, -1) - 20.365006577285698) + op4_hrsg2_fired_gas_heat =E= 0;
op4_hrsg2_gas_supply.. -op4_gt_v943a_b_exhaust_heat - op4_gt_v942_b_exhaust_heat - 802.3514474147204*op4_burner2_fuel
    - 171.28458009345925*(-op4_hrsg2_on + 1) + op4_hrsg2_fired_gas_heat =E= 0;
op4_hrsg2_no_steaming.. -op4_drum_temperature + op4_hrsg2_hot_water_temperature =L= 0;
op4_hrsg2_hot_water_enthalpy_def.. -0.01*(0.0049891277*op4_drum_pressure + 1.0589532e-05*sqr(op4_drum_pressure
   ) + 0.9205717090000001*op4_hrsg2_hot_water_temperature - 13.53812*sqr(0.01*op4_hrsg2_hot_water_temperature
   ) + 1.2044842403*power(0.01*op4_hrsg2_hot_water_temperature, 3)) + op4_hrsg2_hot_water_enthalpy + 1.754335
    =E= 0;
op4_hrsg2_steam_enthalpy_def.. -0.001*(9.192390199999998*op4_drum_pressure - 1e-05*sqr(0.98*op4_drum_pressure
   ) + 1.7098900000000001*op4_hrsg2_steam_temperature + 2.7*sqr(0.01*op4_hrsg2_steam_temperature) - 0.403*
   (0.98*op4_drum_pressure)*(0.01*op4_hrsg2_steam_temperature) - 58.9661864*(0.98*op4_drum_pressure)/
   (0.01*op4_hrsg2_steam_temperature)) + op4_hrsg2_steam_enthalpy - 2.01224356 =E= 0;
op4_hrsg2_feed_heat_def.. -op4_pump_enthalpy*op4_hrsg2_water_flow + op4_hrsg2_feed_heat =E= 0;
op4_hrsg2_hot_water_heat_def.. -op4_hrsg2_hot_water_enthalpy*op4_hrsg2_water_flow + op4_hrsg2_hot_water_heat
    =E= 0;
op4_hrsg2_vapour_heat_def.. -op4_drum_enthalpy*op4_hrsg2_water_flow + op4_hrsg2_vapour_heat =E= 0;
op4_hrsg2_steam_heat_def.. -op4_hrsg2_steam_enthalpy*op4_hrsg2_water_flow + op4_hrsg2_steam_heat =E= 0;
op4_hrsg2_superheater_gas_heat_def.. -op4_hrsg2_N2*(0.024229*op4_hrsg2_superheater_gas_temperature + 5.2605*
   sqr(0.001*op4_hrsg2_superheater_gas_temperature) - 0.18*power(0.001*op4_hrsg2_superheater_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op4_hrsg2_superheater_gas_temperature, 3) - 7.067325316278408
   ) - op4_hrsg2_O2*(0.029154*op4_hrsg2_superheater_gas_temperature + 3.2385*sqr(0.001*op4_hrsg2_superheater_gas_temperature
   ) + 0.184*power(0.001*op4_hrsg2_superheater_gas_temperature, -1) - 0.33899999999999997*power(0.001*op4_hrsg2_superheater_gas_temperature
   , 3) - 9.588300761189137) - op4_hrsg2_H2O*(0.034376*op4_hrsg2_superheater_gas_temperature + 3.9205*
   sqr(0.001*op4_hrsg2_superheater_gas_temperature) + 0.423*power(0.001*op4_hrsg2_superheater_gas_temperature
   , -1) - 12.016460014781112) - op4_hrsg2_CO2*(0.051128*op4_hrsg2_superheater_gas_temperature + 2.184*
   sqr(0.001*op4_hrsg2_superheater_gas_temperature) + 1.469*power(0.001*op4_hrsg2_superheater_gas_temperature
   , -1) - 20.365006577285698) + op4_hrsg2_superheater_gas_heat =E= 0;
op4_hrsg2_evaporator_gas_heat_def.. -op4_hrsg2_N2*(0.024229*op4_hrsg2_evaporator_gas_temperature + 5.2605*
   sqr(0.001*op4_hrsg2_evaporator_gas_temperature) - 0.18*power(0.001*op4_hrsg2_evaporator_gas_temperature
   , -1) - 0.7716666666666666*power(0.001*op4_hrsg2_evaporator_gas_temperature, 3) - 7.067325316278408
   ) - op4_hrsg2_O2*(0.029154*op4_hrsg2_evaporator_gas_temperature + 3.2385*sqr(0.001*op4_hrsg2_evaporator_gas_temperature
   ) + 0.184*power(0.001*op4_hrsg2_evaporator_gas_temperature, -1) - 0.33899999999999997*power(0.001*op4_hrsg2_evaporator_gas_temperature
   , 3) - 9.588300761189137) - op4_hrsg2_H2O*(0.034376*op4_hrsg2_evaporator_gas_temperature + 3.9205*
   sqr(0.001*op4_hrsg2_evaporator_gas_temperature) + 0.423*power(0.001*op4_hrsg2_evaporator_gas_temperature
   , -1) - 12.016460014781112) - op4_hrsg2_CO2*(0.051128*op4_hrsg2_evaporator_gas_temperature + 2.184*
   sqr(0.001*op4_hrsg2_evaporator_gas_temperature) + 1.469*power(0.001*op4_hrsg2_evaporator_gas_temperature
   , -1) - 20.365006577285698) + op4_hrsg2_evaporator_gas_heat =E= 0;
op4_hrsg2_stack_gas_heat_def.. -op4_hrsg2_N2*(0.024229*op4_hrsg2_stack_gas_temperature + 5.2605*sqr(0.001*op4_hrsg2_stack_gas_temperature
   ) - 0.18*power(0.001*op4_hrsg2_stack_gas_temperature, -1) - 0.7716666666666666*power(0.001*op4_hrsg2_stack_gas_temperature
   , 3) - 7.067325316278408) - op4_hrsg2_O2*(0.029154*op4_hrsg2_stack_gas_temperature + 3.2385*sqr(0.001*op4_hrsg2_stack_gas_temperature
   ) + 0.184*power(0.001*op4_hrsg2_stack_gas_temperature, -1) - 0.33899999999999997*power(0.001*op4_hrsg2_stack_gas_temperature
   , 3) - 9.588300761189137) - op4_hrsg2_H2O*(0.034376*op4_hrsg2_stack_gas_temperature + 3.9205*sqr(0.001*op4_hrsg2_stack_gas_temperature
   ) + 0.423*power(0.001*op4_hrsg2_stack_gas_temperature, -1) - 12.016460014781112) - op4_hrsg2_CO2*(
   0.051128*op4_hrsg2_stack_gas_temperature + 2.184*sqr(0.001*op4_hrsg2_stack_gas_temperature) + 1.469*
   power(0.001*op4_hrsg2_stack_gas_temperature, -1) - 20.365006577285698) + op4_hrsg2_stack_gas_heat =E= 0;
op4_hrsg2_superheater_heat_def.. op4_hrsg2_vapour_heat - op4_hrsg2_steam_heat + op4_hrsg2_superheater_heat
    =E= 0;
op4_hrsg2_superheater_gas_balance.. -op4_hrsg2_fired_gas_heat + op4_hrsg2_superheater_gas_heat + op4_hrsg2_superheater_heat
    =E= 0;
op4_hrsg2_superheater_hot_end_dt_def.. -op4_hrsg2_fired_gas_temperature + op4_hrsg2_steam_temperature
    + op4_hrsg2_superheater_hot_end_dt =E= 0;
op4_hrsg2_superheater_cold_end_dt_def.. op4_drum_temperature - op4_hrsg2_superheater_gas_temperature + op4_hrsg2_superheater_cold_end_dt
    =E= 0;
op4_hrsg2_superheater_ends_differ.. -op4_hrsg2_superheater_hot_end_dt + op4_hrsg2_superheater_cold_end_dt
    - 10 =G= 0;
op4_hrsg2_superheater_log_mean.. -op4_hrsg2_superheater_hot_end_dt + op4_hrsg2_superheater_cold_end_dt
    + op4_hrsg2_superheater_mean_dt*(log(op4_hrsg2_superheater_hot_end_dt) - log(op4_hrsg2_superheater_cold_end_dt
   )) =E= 0;
op4_hrsg2_superheater_gas_factor_def.. -(op4_hrsg2_gas_flow/op1_hrsg2_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg2_fired_gas_temperature + op1_hrsg2_superheater_gas_temperature) - 0.5*(op4_hrsg2_fired_gas_temperature
    + op4_hrsg2_superheater_gas_temperature)) + 1) + op4_hrsg2_superheater_gas_factor =E= 0;
op4_hrsg2_superheater_least_gas_factor.. -0.5*op4_hrsg2_on - 0.05*(-op4_hrsg2_on + 1) + op4_hrsg2_superheater_gas_factor
    =G= 0;
op4_hrsg2_superheater_most_gas_factor.. -1.1*op4_hrsg2_on - 7*(-op4_hrsg2_on + 1) + op4_hrsg2_superheater_gas_factor
    =L= 0;
op4_hrsg2_superheater_steam_factor_def.. -(op4_hrsg2_water_flow/op1_hrsg2_water_flow)**(0.784) + op4_hrsg2_superheater_steam_factor
    =E= 0;
op4_hrsg2_superheater_least_steam_factor.. -0.5*op4_hrsg2_on - 0.05*(-op4_hrsg2_on + 1) + op4_hrsg2_superheater_steam_factor
    =G= 0;
op4_hrsg2_superheater_most_steam_factor.. -1.1*op4_hrsg2_on - 7*(-op4_hrsg2_on + 1) + op4_hrsg2_superheater_steam_factor
    =L= 0;
op4_hrsg2_superheater_factor_def.. -(0.022)/((1)/(500*op4_hrsg2_superheater_steam_factor) + (1)/(50*op4_hrsg2_superheater_gas_factor
   )) + op4_hrsg2_superheater_factor =E= 0;
op4_hrsg2_superheater_idle_above.. -35*(-op4_hrsg2_on + 1) + op4_hrsg2_superheater_idle_conductance =L= 0;
op4_hrsg2_superheater_idle_below.. 35*(-op4_hrsg2_on + 1) + op4_hrsg2_superheater_idle_conductance =G= 0;
op4_hrsg2_superheater_conductance_def.. -0.045*op1_hrsg2_superheater_area*op4_hrsg2_superheater_factor
    - op4_hrsg2_superheater_idle_conductance + op4_hrsg2_superheater_conductance =E= 0;
op4_hrsg2_superheater_transfer.. op4_hrsg2_superheater_heat - op4_hrsg2_superheater_mean_dt*op4_hrsg2_superheater_conductance
    =E= 0;
op4_hrsg2_evaporator_heat_def.. op4_hrsg2_hot_water_heat - op4_hrsg2_vapour_heat + op4_hrsg2_evaporator_heat
    =E= 0;
op4_hrsg2_evaporator_gas_balance.. -op4_hrsg2_superheater_gas_heat + op4_hrsg2_evaporator_gas_heat + op4_hrsg2_evaporator_heat
    =E= 0;
op4_hrsg2_evaporator_hot_end_dt_def.. op4_drum_temperature - op4_hrsg2_superheater_gas_temperature + op4_hrsg2_evaporator_hot_end_dt
    =E= 0;
op4_hrsg2_evaporator_cold_end_dt_def.. op4_drum_temperature - op4_hrsg2_evaporator_gas_temperature + op4_hrsg2_evaporator_cold_end_dt
    =E= 0;
op4_hrsg2_evaporator_log_mean.. -op4_hrsg2_evaporator_hot_end_dt + op4_hrsg2_evaporator_cold_end_dt + 
   op4_hrsg2_evaporator_mean_dt*(log(op4_hrsg2_evaporator_hot_end_dt) - log(op4_hrsg2_evaporator_cold_end_dt
   )) =E= 0;
op4_hrsg2_evaporator_gas_factor_def.. -(op4_hrsg2_gas_flow/op1_hrsg2_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg2_superheater_gas_temperature + op1_hrsg2_evaporator_gas_temperature) - 0.5*(op4_hrsg2_superheater_gas_temperature
    + op4_hrsg2_evaporator_gas_temperature)) + 1) + op4_hrsg2_evaporator_gas_factor =E= 0;
op4_hrsg2_evaporator_least_gas_factor.. -0.5*op4_hrsg2_on - 0.05*(-op4_hrsg2_on + 1) + op4_hrsg2_evaporator_gas_factor
    =G= 0;
op4_hrsg2_evaporator_most_gas_factor.. -1.1*op4_hrsg2_on - 7*(-op4_hrsg2_on + 1) + op4_hrsg2_evaporator_gas_factor
    =L= 0;
op4_hrsg2_evaporator_idle_above.. -35*(-op4_hrsg2_on + 1) + op4_hrsg2_evaporator_idle_conductance =L= 0;
op4_hrsg2_evaporator_idle_below.. 35*(-op4_hrsg2_on + 1) + op4_hrsg2_evaporator_idle_conductance =G= 0;
op4_hrsg2_evaporator_conductance_def.. -0.045*op1_hrsg2_evaporator_area*op4_hrsg2_evaporator_gas_factor
    - op4_hrsg2_evaporator_idle_conductance + op4_hrsg2_evaporator_conductance =E= 0;
op4_hrsg2_evaporator_transfer.. op4_hrsg2_evaporator_heat - op4_hrsg2_evaporator_mean_dt*op4_hrsg2_evaporator_conductance
    =E= 0;
op4_hrsg2_economiser_heat_def.. op4_hrsg2_feed_heat - op4_hrsg2_hot_water_heat + op4_hrsg2_economiser_heat
    =E= 0;
op4_hrsg2_economiser_gas_balance.. -op4_hrsg2_evaporator_gas_heat + op4_hrsg2_stack_gas_heat + op4_hrsg2_economiser_heat
    =E= 0;
op4_hrsg2_economiser_hot_end_dt_def.. op4_hrsg2_hot_water_temperature - op4_hrsg2_evaporator_gas_temperature
    + op4_hrsg2_economiser_hot_end_dt =E= 0;
op4_hrsg2_economiser_cold_end_dt_def.. op4_pump_temperature - op4_hrsg2_stack_gas_temperature + op4_hrsg2_economiser_cold_end_dt
    =E= 0;
op4_hrsg2_economiser_log_mean.. -op4_hrsg2_economiser_hot_end_dt + op4_hrsg2_economiser_cold_end_dt + 
   op4_hrsg2_economiser_mean_dt*(log(op4_hrsg2_economiser_hot_end_dt) - log(op4_hrsg2_economiser_cold_end_dt
   )) =E= 0;
op4_hrsg2_economiser_gas_factor_def.. -(op4_hrsg2_gas_flow/op1_hrsg2_gas_flow)**(0.61)*(-0.0005*(0.5*
   (op1_hrsg2_evaporator_gas_temperature + op1_hrsg2_stack_gas_temperature) - 0.5*(op4_hrsg2_evaporator_gas_temperature
    + op4_hrsg2_stack_gas_temperature)) + 1) + op4_hrsg2_economiser_gas_factor =E= 0;
op4_hrsg2_economiser_least_gas_factor.. -0.5*op4_hrsg2_on - 0.05*(-op4_hrsg2_on + 1) + op4_hrsg2_economiser_gas_factor
    =G= 0;
op4_hrsg2_economiser_most_gas_factor.. -1.1*op4_hrsg2_on - 7*(-op4_hrsg2_on + 1) + op4_hrsg2_economiser_gas_factor
    =L= 0;
op4_hrsg2_economiser_idle_above.. -35*(-op4_hrsg2_on + 1) + op4_hrsg2_economiser_idle_conductance =L= 0;
op4_hrsg2_economiser_idle_below.. 35*(-op4_hrsg2_on + 1) + op4_hrsg2_economiser_idle_conductance =G= 0;
op4_hrsg2_economiser_conductance_def.. -0.045*op1_hrsg2_economiser_area*op4_hrsg2_economiser_gas_factor
    - op4_hrsg2_economiser_idle_conductance + op4_hrsg2_economiser_conductance =E= 0;
op4_hrsg2_economiser_transfer.. op4_hrsg2_economiser_heat - op4_hrsg2_economiser_mean_dt*op4_hrsg2_economiser_conductance
    =E= 0;
op4_hrsg2_delivered_flow_def.. -op4_hrsg2_on*op4_hrsg2_water_flow + op4_hrsg2_delivered_flow =E= 0;
op4_hrsg2_delivered_heat_def.. -op4_hrsg2_on*op4_hrsg2_steam_heat + op4_hrsg2_delivered_heat =E= 0;
op4_injector_mass_balance.. op4_steam_flow - op4_hrsg1_delivered_flow - op4_hrsg2_delivered_flow - op4_injector_water_flow
    =E= 0;
op4_injector_steam_enthalpy_def.. -0.001*(9.192390199999998*op4_drum_pressure - 1e-05*sqr(0.98*op4_drum_pressure
   ) + 1.7098900000000001*op4_injector_steam_temperature + 2.7*sqr(0.01*op4_injector_steam_temperature
   ) - 0.403*(0.98*op4_drum_pressure)*(0.01*op4_injector_steam_temperature) - 58.9661864*(0.98*op4_drum_pressure
   )/(0.01*op4_injector_steam_temperature)) + op4_injector_steam_enthalpy - 2.01224356 =E= 0;
op4_injector_steam_heat_def.. -op4_steam_flow*op4_injector_steam_enthalpy + op4_injector_steam_heat =E= 0;
op4_injector_energy_balance.. -op4_hrsg1_delivered_heat - op4_hrsg2_delivered_heat - op4_pump_enthalpy*
   op4_injector_water_flow + op4_injector_steam_heat =E= 0;
op4_pinch_N2_def.. -8.428769591*op4_gt_v943a_a_on - 8.141198732*op4_gt_v943a_a_load + 0.127776652*sqr(
   op4_gt_v943a_a_load) - 8.428769591*op4_gt_v943a_b_on - 8.141198732*op4_gt_v943a_b_load + 0.127776652*
   sqr(op4_gt_v943a_b_load) - 8.428769591*op4_gt_v943a_c_on - 8.141198732*op4_gt_v943a_c_load + 0.127776652*
   sqr(op4_gt_v943a_c_load) - 6.579160469*op4_gt_v942_a_on - 6.271654968*op4_gt_v942_a_load + 0.097795857*
   sqr(op4_gt_v942_a_load) - 6.579160469*op4_gt_v942_b_on - 6.271654968*op4_gt_v942_b_load + 0.097795857*
   sqr(op4_gt_v942_b_load) + op4_pinch_N2 =E= 0;
op4_pinch_O2_def.. -1.748187628*op4_gt_v943a_a_on - 1.338478745*op4_gt_v943a_a_load + 0.370030782*sqr(
   op4_gt_v943a_a_load) - 1.748187628*op4_gt_v943a_b_on - 1.338478745*op4_gt_v943a_b_load + 0.370030782*
   sqr(op4_gt_v943a_b_load) - 1.748187628*op4_gt_v943a_c_on - 1.338478745*op4_gt_v943a_c_load + 0.370030782*
   sqr(op4_gt_v943a_c_load) - 1.501632985*op4_gt_v942_a_on - 1.132734612*op4_gt_v942_a_load + 0.311656553*
   sqr(op4_gt_v942_a_load) - 1.501632985*op4_gt_v942_b_on - 1.132734612*op4_gt_v942_b_load + 0.311656553*
   sqr(op4_gt_v942_b_load) + 2*op4_burner1_fuel + 2*op4_burner2_fuel + op4_pinch_O2 =E= 0;
op4_pinch_H2O_def.. -0.784471452*op4_gt_v943a_a_on - 1.134787838*op4_gt_v943a_a_load - 0.358148529*sqr(
   op4_gt_v943a_a_load) - 0.784471452*op4_gt_v943a_b_on - 1.134787838*op4_gt_v943a_b_load - 0.358148529*
   sqr(op4_gt_v943a_b_load) - 0.784471452*op4_gt_v943a_c_on - 1.134787838*op4_gt_v943a_c_load - 0.358148529*
   sqr(op4_gt_v943a_c_load) - 0.618113867*op4_gt_v942_a_on - 0.884382639*op4_gt_v942_a_load - 0.276705103*
   sqr(op4_gt_v942_a_load) - 0.618113867*op4_gt_v942_b_on - 0.884382639*op4_gt_v942_b_load - 0.276705103*
   sqr(op4_gt_v942_b_load) - 2*op4_burner1_fuel - 2*op4_burner2_fuel + op4_pinch_H2O =E= 0;
op4_pinch_CO2_def.. -0.2754665*op4_gt_v943a_a_on - 0.412639513*op4_gt_v943a_a_load - 0.139658905*sqr(
   op4_gt_v943a_a_load) - 0.2754665*op4_gt_v943a_b_on - 0.412639513*op4_gt_v943a_b_load - 0.139658905*
   sqr(op4_gt_v943a_b_load) - 0.2754665*op4_gt_v943a_c_on - 0.412639513*op4_gt_v943a_c_load - 0.139658905*
   sqr(op4_gt_v943a_c_load) - 0.146433875*op4_gt_v942_a_on - 0.278886585*op4_gt_v942_a_load - 0.132747307*
   sqr(op4_gt_v942_a_load) - 0.146433875*op4_gt_v942_b_on - 0.278886585*op4_gt_v942_b_load - 0.132747307*
   sqr(op4_gt_v942_b_load) - op4_burner1_fuel - op4_burner2_fuel + op4_pinch_CO2 =E= 0;
op4_pinch_water_enthalpy_def.. -0.01*(0.0049891277*op4_drum_pressure + 0.9205717090000001*op4_drum_temperature
    - 13.53812*sqr(0.01*op4_drum_temperature) + 1.2044842403*power(0.01*op4_drum_temperature, 3) + 1.0589532e-05*
   sqr(op4_drum_pressure)) + op4_pinch_water_enthalpy + 1.754335 =E= 0;
op4_pinch_heat_above.. op4_gt_v943a_a_exhaust_heat + op4_gt_v943a_b_exhaust_heat + op4_gt_v943a_c_exhaust_heat
    + op4_gt_v942_a_exhaust_heat + op4_gt_v942_b_exhaust_heat + 802.3514474147204*op4_burner1_fuel + 802.3514474147204*op4_burner2_fuel
    - op4_injector_steam_heat - op4_pinch_N2*(0.024229*(op4_drum_temperature + 10) + 5.2605*sqr(0.001*
   (op4_drum_temperature + 10)) - 0.18*power(0.001*(op4_drum_temperature + 10), -1) - 0.7716666666666666*
   power(0.001*(op4_drum_temperature + 10), 3) - 7.067325316278408) - op4_pinch_O2*(0.029154*(op4_drum_temperature
    + 10) + 3.2385*sqr(0.001*(op4_drum_temperature + 10)) + 0.184*power(0.001*(op4_drum_temperature + 10
   ), -1) - 0.33899999999999997*power(0.001*(op4_drum_temperature + 10), 3) - 9.588300761189137) - op4_pinch_H2O*
   (0.034376*(op4_drum_temperature + 10) + 3.9205*sqr(0.001*(op4_drum_temperature + 10)) + 0.423*power(
   0.001*(op4_drum_temperature + 10), -1) - 12.016460014781112) - op4_pinch_CO2*(0.051128*(op4_drum_temperature
    + 10) + 2.184*sqr(0.001*(op4_drum_temperature + 10)) + 1.469*power(0.001*(op4_drum_temperature + 10
   ), -1) - 20.365006577285698) + op4_steam_flow*op4_pinch_water_enthalpy =G= 0;
op4_extraction_pressure_def.. 1.56368914*op4_extraction_temperature - 76.930767*sqr(0.01*op4_extraction_temperature
   ) + 16.95968*power(0.01*op4_extraction_temperature, 3) - 1.415874*power(0.01*op4_extraction_temperature
   , 4) + op4_extraction_pressure - 119.990238 =E= 0;
op4_extraction_liquid_enthalpy_def.. -0.001*(3.5369*op4_extraction_temperature + 10*sqr(0.01*op4_extraction_temperature
   )) + op4_extraction_liquid_enthalpy + 1.0336898 =E= 0;
op4_extraction_evaporation_enthalpy_def.. 0.001*(3.5369*op4_extraction_temperature + 10*sqr(0.01*op4_extraction_temperature
   )) - 0.001*(-1.723792*op4_extraction_temperature + 117.38*sqr(0.01*op4_extraction_temperature) - 13*
   power(0.01*op4_extraction_temperature, 3)) + op4_extraction_evaporation_enthalpy - 3.3968489679999996
    =E= 0;
op4_extraction_liquid_entropy_def.. -0.020460732*op4_extraction_temperature + 0.12036*sqr(0.01*op4_extraction_temperature
   ) + op4_extraction_liquid_entropy + 4.655586398 =E= 0;
op4_extraction_evaporation_entropy_def.. 0.10747269133*op4_extraction_temperature - 1.7080107*sqr(0.01*op4_extraction_temperature
   ) + 0.10484*power(0.01*op4_extraction_temperature, 3) + op4_extraction_evaporation_entropy - 27.81826321742
    =E= 0;
op4_steam_entropy_def.. 0.0006468*op4_drum_pressure - 0.005350000000000001*op4_injector_steam_temperature
    + 0.0153838*sqr(0.01*op4_injector_steam_temperature) + 0.46858*log(0.98*op4_drum_pressure) + op4_steam_entropy
    - 5.61195 =E= 0;
op4_hp_turbine_isentropic_expansion.. -op4_extraction_liquid_entropy + op4_steam_entropy - op4_extraction_evaporation_entropy*
   op4_hp_turbine_isentropic_quality =E= 0;
op4_hp_turbine_isentropic_drop_def.. -op4_injector_steam_enthalpy + op4_extraction_liquid_enthalpy + 
   op4_extraction_evaporation_enthalpy*op4_hp_turbine_isentropic_quality + op4_hp_turbine_isentropic_drop
    =E= 0;
op4_hp_turbine_outlet_enthalpy_def.. -op4_extraction_liquid_enthalpy - op4_extraction_evaporation_enthalpy*
   op4_hp_turbine_quality + op4_hp_turbine_outlet_enthalpy =E= 0;
op4_hp_turbine_flow_ratio_def.. op4_steam_flow - op1_steam_flow*op4_hp_turbine_flow_ratio =E= 0;
op4_hp_turbine_efficiency_def.. -0.8*(0.5113*op4_hp_turbine_flow_ratio - 0.2499*sqr(op4_hp_turbine_flow_ratio
   ) + 0.7386) + op4_hp_turbine_efficiency =E= 0;
op4_hp_turbine_drop_def.. -op4_hp_turbine_isentropic_drop*op4_hp_turbine_efficiency + op4_hp_turbine_drop
    =E= 0;
op4_hp_turbine_expansion.. -op4_injector_steam_enthalpy + op4_hp_turbine_outlet_enthalpy + op4_hp_turbine_drop
    =E= 0;
op4_hp_turbine_power_def.. -op4_steam_flow*op4_hp_turbine_drop + op4_hp_turbine_power =E= 0;
op4_hp_turbine_stodola.. sqr(0.0196*op4_drum_pressure) - sqr(0.02*op4_extraction_pressure) - op1_hp_turbine_resistance*
   (sqr(0.01*op4_steam_flow)*(0.001*op4_injector_steam_temperature)) =E= 0;
op4_extraction_onward_flow_def.. -op4_steam_flow + op4_extraction_onward_flow + 2.408611111111111 =E= 0;
op4_lp_turbine_isentropic_expansion.. op4_condenser_liquid_entropy - op4_extraction_liquid_entropy - 
   op4_extraction_evaporation_entropy*op4_hp_turbine_quality + op4_condenser_evaporation_entropy*op4_lp_turbine_isentropic_quality
    =E= 0;
op4_lp_turbine_isentropic_drop_def.. op4_condenser_liquid_enthalpy - op4_hp_turbine_outlet_enthalpy + 
   op4_condenser_evaporation_enthalpy*op4_lp_turbine_isentropic_quality + op4_lp_turbine_isentropic_drop
    =E= 0;
op4_lp_turbine_outlet_enthalpy_def.. -op4_condenser_liquid_enthalpy - op4_condenser_evaporation_enthalpy*
   op4_lp_turbine_quality + op4_lp_turbine_outlet_enthalpy =E= 0;
op4_lp_turbine_flow_ratio_def.. op4_extraction_onward_flow - op1_extraction_onward_flow*op4_lp_turbine_flow_ratio
    =E= 0;
op4_lp_turbine_constant_wetness.. -op1_lp_turbine_quality + op4_lp_turbine_quality =E= 0;
op4_lp_turbine_efficiency_def.. -0.85*(0.5113*op4_lp_turbine_flow_ratio - 0.2499*sqr(op4_lp_turbine_flow_ratio
   ) + 0.7386) + op4_lp_turbine_efficiency =E= 0;
op4_lp_turbine_drop_def.. -op4_lp_turbine_isentropic_drop*op4_lp_turbine_efficiency + op4_lp_turbine_drop
    =E= 0;
op4_lp_turbine_expansion.. -op4_hp_turbine_outlet_enthalpy + op4_lp_turbine_outlet_enthalpy + op4_lp_turbine_drop
    =E= 0;
op4_lp_turbine_power_def.. -op4_extraction_onward_flow*op4_lp_turbine_drop + op4_lp_turbine_power =E= 0;
op4_lp_turbine_stodola.. sqr(0.5*op4_extraction_pressure) - sqr(0.5*op4_condenser_pressure) - op1_lp_turbine_resistance*
   (sqr(0.01*op4_extraction_onward_flow)*(0.001*op4_extraction_temperature)) =E= 0;
op4_condenser_heat_def.. op4_condenser_liquid_enthalpy*op4_steam_flow - op4_injector_steam_heat - 2.408611111111111*op4_extraction_liquid_enthalpy
    + 2.408611111111111*op4_hp_turbine_outlet_enthalpy + op4_hp_turbine_power + op4_lp_turbine_power + op4_condenser_heat
    =E= 0;
op4_power_demand.. -op4_pump_power + op4_gt_v943a_a_power + op4_gt_v943a_b_power + op4_gt_v943a_c_power
    + op4_gt_v942_a_power + op4_gt_v942_b_power + op4_hp_turbine_power + op4_lp_turbine_power =E= 400;
op4_fuel_heat_def.. -800.24*(0.0032636435021594036*op4_gt_v943a_a_power + 0.0032636435021594036*op4_gt_v943a_b_power
    + 0.0032636435021594036*op4_gt_v943a_c_power + 0.003737541528239203*op4_gt_v942_a_power + 0.003737541528239203*op4_gt_v942_b_power
    + op4_burner1_fuel + op4_burner2_fuel) + op4_fuel_heat =E= 0;
plant_gt_v943a_a_is_used.. -op1_gt_v943a_a_on - op2_gt_v943a_a_on - op3_gt_v943a_a_on - op4_gt_v943a_a_on
    + plant_gt_v943a_a_built =L= 0;
op1_gt_v943a_a_needs_building.. op1_gt_v943a_a_on - plant_gt_v943a_a_built =L= 0;
op2_gt_v943a_a_needs_building.. op2_gt_v943a_a_on - plant_gt_v943a_a_built =L= 0;
op3_gt_v943a_a_needs_building.. op3_gt_v943a_a_on - plant_gt_v943a_a_built =L= 0;
op4_gt_v943a_a_needs_building.. op4_gt_v943a_a_on - plant_gt_v943a_a_built =L= 0;
plant_gt_v943a_b_is_used.. -op1_gt_v943a_b_on - op2_gt_v943a_b_on - op3_gt_v943a_b_on - op4_gt_v943a_b_on
    + plant_gt_v943a_b_built =L= 0;
op1_gt_v943a_b_needs_building.. op1_gt_v943a_b_on - plant_gt_v943a_b_built =L= 0;
op2_gt_v943a_b_needs_building.. op2_gt_v943a_b_on - plant_gt_v943a_b_built =L= 0;
op3_gt_v943a_b_needs_building.. op3_gt_v943a_b_on - plant_gt_v943a_b_built =L= 0;
op4_gt_v943a_b_needs_building.. op4_gt_v943a_b_on - plant_gt_v943a_b_built =L= 0;
plant_gt_v943a_c_is_used.. -op1_gt_v943a_c_on - op2_gt_v943a_c_on - op3_gt_v943a_c_on - op4_gt_v943a_c_on
    + plant_gt_v943a_c_built =L= 0;
op1_gt_v943a_c_needs_building.. op1_gt_v943a_c_on - plant_gt_v943a_c_built =L= 0;
op2_gt_v943a_c_needs_building.. op2_gt_v943a_c_on - plant_gt_v943a_c_built =L= 0;
op3_gt_v943a_c_needs_building.. op3_gt_v943a_c_on - plant_gt_v943a_c_built =L= 0;
op4_gt_v943a_c_needs_building.. op4_gt_v943a_c_on - plant_gt_v943a_c_built =L= 0;
plant_gt_v942_a_is_used.. -op1_gt_v942_a_on - op2_gt_v942_a_on - op3_gt_v942_a_on - op4_gt_v942_a_on + plant_gt_v942_a_built
    =L= 0;
op1_gt_v942_a_needs_building.. op1_gt_v942_a_on - plant_gt_v942_a_built =L= 0;
op2_gt_v942_a_needs_building.. op2_gt_v942_a_on - plant_gt_v942_a_built =L= 0;
op3_gt_v942_a_needs_building.. op3_gt_v942_a_on - plant_gt_v942_a_built =L= 0;
op4_gt_v942_a_needs_building.. op4_gt_v942_a_on - plant_gt_v942_a_built =L= 0;
plant_gt_v942_b_is_used.. -op1_gt_v942_b_on - op2_gt_v942_b_on - op3_gt_v942_b_on - op4_gt_v942_b_on + plant_gt_v942_b_built
    =L= 0;
op1_gt_v942_b_needs_building.. op1_gt_v942_b_on - plant_gt_v942_b_built =L= 0;
op2_gt_v942_b_needs_building.. op2_gt_v942_b_on - plant_gt_v942_b_built =L= 0;
op3_gt_v942_b_needs_building.. op3_gt_v942_b_on - plant_gt_v942_b_built =L= 0;
op4_gt_v942_b_needs_building.. op4_gt_v942_b_on - plant_gt_v942_b_built =L= 0;
op2_hrsg1_needs_building.. -op1_hrsg1_on + op2_hrsg1_on =L= 0;
op3_hrsg1_needs_building.. -op1_hrsg1_on + op3_hrsg1_on =L= 0;
op4_hrsg1_needs_building.. -op1_hrsg1_on + op4_hrsg1_on =L= 0;
plant_burner1_is_used.. -op1_burner1_on - op2_burner1_on - op3_burner1_on - op4_burner1_on + plant_burner1_built
    =L= 0;
op1_burner1_needs_building.. op1_burner1_on - plant_burner1_built =L= 0;
op2_burner1_needs_building.. op2_burner1_on - plant_burner1_built =L= 0;
op3_burner1_needs_building.. op3_burner1_on - plant_burner1_built =L= 0;
op4_burner1_needs_building.. op4_burner1_on - plant_burner1_built =L= 0;
op2_hrsg2_needs_building.. -op1_hrsg2_on + op2_hrsg2_on =L= 0;
op3_hrsg2_needs_building.. -op1_hrsg2_on + op3_hrsg2_on =L= 0;
op4_hrsg2_needs_building.. -op1_hrsg2_on + op4_hrsg2_on =L= 0;
plant_burner2_is_used.. -op1_burner2_on - op2_burner2_on - op3_burner2_on - op4_burner2_on + plant_burner2_built
    =L= 0;
op1_burner2_needs_building.. op1_burner2_on - plant_burner2_built =L= 0;
op2_burner2_needs_building.. op2_burner2_on - plant_burner2_built =L= 0;
op3_burner2_needs_building.. op3_burner2_on - plant_burner2_built =L= 0;
op4_burner2_needs_building.. op4_burner2_on - plant_burner2_built =L= 0;
plant_equipment_cost_def.. -0.1215110132283616*op1_condenser_area - 41.079849*plant_gt_v943a_a_built - 41.079849*plant_gt_v943a_b_built
    - 41.079849*plant_gt_v943a_c_built - 24.859829*plant_gt_v942_a_built - 24.859829*plant_gt_v942_b_built
    - plant_burner1_built*(0.0089258878071268*(28.0144*op1_hrsg1_N2 + 31.9988*op1_hrsg1_O2 + 18.0152*op1_hrsg1_H2O
    + 44.0098*op1_hrsg1_CO2)) - op1_hrsg1_on*(0.291864083959575*(op1_hrsg1_superheater_area*(0.004*op1_drum_pressure
    + 0.9) + op1_hrsg1_economiser_area*(0.004*op1_pump_pressure + 0.9)) + 1.30215081627365*((0.01*(0.89303043438*
   exp((5.49219866)/(0.1*op1_drum_pressure + 1.14393006) - 4.24290219)*(op1_drum_pressure)**(0.7)*(0.12732395447350794*op1_hrsg1_water_flow
   ) + 0.0041737047*sqr(exp((5.49219866)/(0.1*op1_drum_pressure + 1.14393006) - 4.24290219)*(op1_drum_pressure
   )**(0.7)*(0.12732395447350794*op1_hrsg1_water_flow)) + 0.24153117))*(1.47*(0.03679745*op1_drum_pressure
    + 1.39803942) + 1.62) + 0.112057*op1_hrsg1_evaporator_area*(0.004*op1_drum_pressure + 0.9))) - plant_burner2_built*
   (0.0089258878071268*(28.0144*op1_hrsg2_N2 + 31.9988*op1_hrsg2_O2 + 18.0152*op1_hrsg2_H2O + 44.0098*op1_hrsg2_CO2
   )) - op1_hrsg2_on*(0.291864083959575*(op1_hrsg2_superheater_area*(0.004*op1_drum_pressure + 0.9) + 
   op1_hrsg2_economiser_area*(0.004*op1_pump_pressure + 0.9)) + 1.30215081627365*((1.47*(0.03679745*op1_drum_pressure
    + 1.39803942) + 1.62)*(0.01*(0.89303043438*exp((5.49219866)/(0.1*op1_drum_pressure + 1.14393006) - 4.24290219
   )*(op1_drum_pressure)**(0.7)*(0.12732395447350794*op1_hrsg2_water_flow) + 0.0041737047*sqr(exp((5.49219866
   )/(0.1*op1_drum_pressure + 1.14393006) - 4.24290219)*(op1_drum_pressure)**(0.7)*(0.12732395447350794*op1_hrsg2_water_flow
   )) + 0.24153117)) + 0.112057*op1_hrsg2_evaporator_area*(0.004*op1_drum_pressure + 0.9))) - 0.5389277813295625*
   (0.1300411*op1_hp_turbine_power - 4.185e-05*sqr(op1_hp_turbine_power) + 2.15805574) - 0.7223152918775353*
   (0.1300411*op1_lp_turbine_power - 4.185e-05*sqr(op1_lp_turbine_power) + 2.15805574) - (0.00940559084266926*
   exp(-(0.073056412)/(op1_pump_power + 0.03126795) + 3.57304292))*(1.5*(0.00623316*op1_pump_pressure
    + 0.46415832*log(0.1*op1_pump_pressure) + 1.06876402703145) + 1.8) + plant_equipment_cost - 0.1 =E= 0;
plant_fuel_cost_def.. -0.02775168*op1_fuel_heat - 0.02775168*op2_fuel_heat - 0.02775168*op3_fuel_heat
    - 0.02775168*op4_fuel_heat + plant_fuel_cost =E= 0;
plant_least_investment.. 1.0860654266782097*(1.83885*plant_equipment_cost + 0.4145) + 1.0612080000000002*
   (0.019230769230769232*plant_fuel_cost + 0.02*(1.83885*plant_equipment_cost + 0.4145)) + 0.0182570453959363*
   (1.0612080000000002*(0.019230769230769232*plant_fuel_cost + 0.02*(1.83885*plant_equipment_cost + 0.4145
   )) + 0.336049200014149) + 0.4106835315581509 =G= 400;
objdef.. 1.2670029204892117*plant_fuel_cost + 0.021057696000000004*(1.83885*plant_equipment_cost + 0.4145
   ) + 0.05*(1.1335840883628645*(1.83885*plant_equipment_cost + 0.4145) + 1.0612080000000002*(0.019230769230769232*plant_fuel_cost
    + 0.02*(1.83885*plant_equipment_cost + 0.4145)) + 0.0441552154704114*(1.0612080000000002*(0.019230769230769232*plant_fuel_cost
    + 0.02*(1.83885*plant_equipment_cost + 0.4145)) + 0.336049200014149) + 0.5188492294480089) + 0.01*
   (2.738848310174879*(0.223284904929778*plant_fuel_cost + 1.615334582552892) + 8.602415151776858*(0.223284904929778*plant_fuel_cost
    + 1.1335840883628645*(1.83885*plant_equipment_cost + 0.4145) + 1.0612080000000002*(0.019230769230769232*plant_fuel_cost
    + 0.02*(1.83885*plant_equipment_cost + 0.4145)) + 0.0441552154704114*(1.0612080000000002*(0.019230769230769232*plant_fuel_cost
    + 0.02*(1.83885*plant_equipment_cost + 0.4145)) + 0.336049200014149) + 2.134183812000901)) + 4.8185579606401605
    =E= objvar;
op1_condenser_temperature.lo = 300;
op1_condenser_temperature.up = 350;
op1_condenser_temperature.l = 315;
op1_condenser_pressure.lo = 0.04;
op1_condenser_pressure.up = 0.5;
op1_condenser_pressure.l = 0.085356;
op1_condenser_liquid_enthalpy.lo = 0.1163802;
op1_condenser_liquid_enthalpy.up = 0.3277252;
op1_condenser_liquid_enthalpy.l = 0.17966;
op1_condenser_evaporation_enthalpy.lo = 2.312636768;
op1_condenser_evaporation_enthalpy.up = 2.435061368;
op1_condenser_evaporation_enthalpy.l = 2.3989;
op1_condenser_liquid_entropy.lo = 0.398393202;
op1_condenser_liquid_entropy.up = 1.032259802;
op1_condenser_liquid_entropy.l = 0.59527;
op1_condenser_evaporation_entropy.lo = 6.62993732692;
op1_condenser_evaporation_entropy.up = 8.11887211842;
op1_condenser_evaporation_entropy.l = 7.6352;
op1_steam_flow.lo = 36.0304;
op1_steam_flow.up = 180.152;
op1_steam_flow.l = 162.53;
op1_pump_pressure.lo = 31.8744740712;
op1_pump_pressure.up = 110;
op1_pump_pressure.l = 52;
op1_pump_work.lo = 2.9;
op1_pump_work.up = 12;
op1_pump_work.l = 5.3179;
op1_pump_power.lo = 0.1;
op1_pump_power.up = 2.5;
op1_pump_power.l = 0.99347;
op1_pump_enthalpy.lo = 0.11;
op1_pump_enthalpy.up = 0.277543407789;
op1_pump_enthalpy.l = 0.18498;
op1_pump_temperature.lo = 300;
op1_pump_temperature.up = 350;
op1_pump_temperature.l = 316.27;
op1_drum_pressure.lo = 30;
op1_drum_pressure.up = 106;
op1_drum_pressure.l = 49.941;
op1_drum_temperature.lo = 500;
op1_drum_temperature.up = 600;
op1_drum_temperature.l = 536.78;
op1_drum_enthalpy.lo = 2.7;
op1_drum_enthalpy.up = 2.82;
op1_drum_enthalpy.l = 2.8093;
op1_gt_v943a_a_on.lo = 1;
op1_gt_v943a_a_on.l = 1;
op1_gt_v943a_a_load.up = 1;
op1_gt_v943a_a_load.l = 0.47559;
op1_gt_v943a_a_power.up = 254.7;
op1_gt_v943a_a_power.l = 187.35;
op1_gt_v943a_a_exhaust_heat.up = 402.078207663;
op1_gt_v943a_a_exhaust_heat.l = 241.99;
op1_gt_v943a_b_on.lo = 1;
op1_gt_v943a_b_on.l = 1;
op1_gt_v943a_b_load.up = 1;
op1_gt_v943a_b_load.l = 0.47559;
op1_gt_v943a_b_power.up = 254.7;
op1_gt_v943a_b_power.l = 187.35;
op1_gt_v943a_b_exhaust_heat.up = 402.078207663;
op1_gt_v943a_b_exhaust_heat.l = 241.99;
op1_gt_v943a_c_on.up = 0;
op1_gt_v943a_c_on.l = 0;
op1_gt_v943a_c_load.up = 1;
op1_gt_v943a_c_load.l = 0;
op1_gt_v943a_c_power.up = 254.7;
op1_gt_v943a_c_power.l = 0;
op1_gt_v943a_c_exhaust_heat.up = 402.078207663;
op1_gt_v943a_c_exhaust_heat.l = 0;
op1_gt_v942_a_on.lo = 1;
op1_gt_v942_a_on.l = 1;
op1_gt_v942_a_load.up = 1;
op1_gt_v942_a_load.l = 0.47559;
op1_gt_v942_a_power.up = 150.5;
op1_gt_v942_a_power.l = 110.47;
op1_gt_v942_a_exhaust_heat.up = 287.425921033;
op1_gt_v942_a_exhaust_heat.l = 172.49;
op1_gt_v942_b_on.lo = 1;
op1_gt_v942_b_on.l = 1;
op1_gt_v942_b_load.up = 1;
op1_gt_v942_b_load.l = 0.47559;
op1_gt_v942_b_power.up = 150.5;
op1_gt_v942_b_power.l = 110.47;
op1_gt_v942_b_exhaust_heat.up = 287.425921033;
op1_gt_v942_b_exhaust_heat.l = 172.49;
op1_hrsg1_on.lo = 1;
op1_hrsg1_on.l = 1;
op1_burner1_on.up = 0;
op1_burner1_on.l = 0;
op1_burner1_fuel.up = 0.277083333333;
op1_burner1_fuel.l = 0;
op1_hrsg1_N2.lo = 6.51336886392;
op1_hrsg1_N2.up = 46.5501509815;
op1_hrsg1_N2.l = 21.812;
op1_hrsg1_O2.lo = 0.932449988825;
op1_hrsg1_O2.up = 7.91110187003;
op1_hrsg1_O2.l = 4.2709;
op1_hrsg1_H2O.lo = 0.611932728209;
op1_hrsg1_H2O.up = 7.01486425827;
op1_hrsg1_H2O.l = 2.5065;
op1_hrsg1_CO2.lo = 0.144969536432;
op1_hrsg1_CO2.up = 2.53495289017;
op1_hrsg1_CO2.l = 0.8124;
op1_hrsg1_gas_flow.lo = 8.20272111739;
op1_hrsg1_gas_flow.up = 64.01107;
op1_hrsg1_gas_flow.l = 29.402;
op1_hrsg1_fired_gas_temperature.lo = 634.48;
op1_hrsg1_fired_gas_temperature.up = 1100;
op1_hrsg1_fired_gas_temperature.l = 750.8;
op1_hrsg1_fired_gas_heat.lo = 84.0521039003;
op1_hrsg1_fired_gas_heat.up = 1677.10793641;
op1_hrsg1_fired_gas_heat.l = 414.48;
op1_hrsg1_hot_water_temperature.lo = 450;
op1_hrsg1_hot_water_temperature.up = 597;
op1_hrsg1_hot_water_temperature.l = 531.78;
op1_hrsg1_hot_water_enthalpy.lo = 0.74;
op1_hrsg1_hot_water_enthalpy.up = 1.38771703894;
op1_hrsg1_hot_water_enthalpy.l = 1.1267;
op1_hrsg1_steam_temperature.lo = 600;
op1_hrsg1_steam_temperature.up = 900;
op1_hrsg1_steam_temperature.l = 660.8;
op1_hrsg1_steam_enthalpy.lo = 2.6;
op1_hrsg1_steam_enthalpy.up = 3.8;
op1_hrsg1_steam_enthalpy.l = 3.152;
op1_hrsg1_water_flow.lo = 18.0152;
op1_hrsg1_water_flow.up = 180.152;
op1_hrsg1_water_flow.l = 88.011;
op1_hrsg1_feed_heat.lo = 1.981672;
op1_hrsg1_feed_heat.up = 50;
op1_hrsg1_feed_heat.l = 16.28;
op1_hrsg1_hot_water_heat.lo = 13.331248;
op1_hrsg1_hot_water_heat.up = 249.999999999;
op1_hrsg1_hot_water_heat.l = 99.162;
op1_hrsg1_vapour_heat.lo = 48.64104;
op1_hrsg1_vapour_heat.up = 508.02864;
op1_hrsg1_vapour_heat.l = 247.25;
op1_hrsg1_steam_heat.lo = 46.83952;
op1_hrsg1_steam_heat.up = 684.5776;
op1_hrsg1_steam_heat.l = 277.41;
op1_hrsg1_superheater_gas_temperature.lo = 575;
op1_hrsg1_superheater_gas_temperature.up = 868;
op1_hrsg1_superheater_gas_temperature.l = 719.34;
op1_hrsg1_superheater_gas_heat.lo = 68.7415310748;
op1_hrsg1_superheater_gas_heat.up = 1163.41302184;
op1_hrsg1_superheater_gas_heat.l = 384.32;
op1_hrsg1_evaporator_gas_temperature.lo = 510;
op1_hrsg1_evaporator_gas_temperature.up = 637;
op1_hrsg1_evaporator_gas_temperature.l = 561.78;
op1_hrsg1_evaporator_gas_heat.lo = 52.2363806067;
op1_hrsg1_evaporator_gas_heat.up = 673.600179108;
op1_hrsg1_evaporator_gas_heat.l = 236.23;
op1_hrsg1_stack_gas_temperature.lo = 390;
op1_hrsg1_stack_gas_temperature.up = 600;
op1_hrsg1_stack_gas_temperature.l = 471.11;
op1_hrsg1_stack_gas_heat.lo = 22.3756895077;
op1_hrsg1_stack_gas_heat.up = 597.342453403;
op1_hrsg1_stack_gas_heat.l = 153.34;
op1_hrsg1_superheater_heat.lo = 1;
op1_hrsg1_superheater_heat.up = 500;
op1_hrsg1_superheater_heat.l = 30.16;
op1_hrsg1_superheater_hot_end_dt.lo = 30;
op1_hrsg1_superheater_hot_end_dt.up = 150;
op1_hrsg1_superheater_hot_end_dt.l = 90;
op1_hrsg1_superheater_cold_end_dt.lo = 75;
op1_hrsg1_superheater_cold_end_dt.up = 300;
op1_hrsg1_superheater_cold_end_dt.l = 182.56;
op1_hrsg1_superheater_mean_dt.lo = 49;
op1_hrsg1_superheater_mean_dt.up = 217;
op1_hrsg1_superheater_mean_dt.l = 130.87;
op1_hrsg1_superheater_area.lo = 0.1;
op1_hrsg1_superheater_area.up = 10;
op1_hrsg1_superheater_area.l = 5.1213;
op1_hrsg1_evaporator_heat.lo = 1;
op1_hrsg1_evaporator_heat.up = 500;
op1_hrsg1_evaporator_heat.l = 148.09;
op1_hrsg1_evaporator_hot_end_dt.lo = 75;
op1_hrsg1_evaporator_hot_end_dt.up = 300;
op1_hrsg1_evaporator_hot_end_dt.l = 182.56;
op1_hrsg1_evaporator_cold_end_dt.lo = 10;
op1_hrsg1_evaporator_cold_end_dt.up = 40;
op1_hrsg1_evaporator_cold_end_dt.l = 25;
op1_hrsg1_evaporator_mean_dt.lo = 32;
op1_hrsg1_evaporator_mean_dt.up = 130;
op1_hrsg1_evaporator_mean_dt.l = 79.247;
op1_hrsg1_evaporator_area.lo = 1;
op1_hrsg1_evaporator_area.up = 100;
op1_hrsg1_evaporator_area.l = 41.527;
op1_hrsg1_economiser_heat.lo = 1;
op1_hrsg1_economiser_heat.up = 500;
op1_hrsg1_economiser_heat.l = 82.882;
op1_hrsg1_economiser_hot_end_dt.lo = 10;
op1_hrsg1_economiser_hot_end_dt.up = 40;
op1_hrsg1_economiser_hot_end_dt.l = 30;
op1_hrsg1_economiser_cold_end_dt.lo = 50;
op1_hrsg1_economiser_cold_end_dt.up = 250;
op1_hrsg1_economiser_cold_end_dt.l = 154.84;
op1_hrsg1_economiser_mean_dt.lo = 24;
op1_hrsg1_economiser_mean_dt.up = 115;
op1_hrsg1_economiser_mean_dt.l = 76.067;
op1_hrsg1_economiser_area.lo = 0.5;
op1_hrsg1_economiser_area.up = 50;
op1_hrsg1_economiser_area.l = 24.213;
op1_hrsg1_delivered_flow.up = 180.152;
op1_hrsg1_delivered_flow.l = 88.011;
op1_hrsg1_delivered_heat.up = 684.5776;
op1_hrsg1_delivered_heat.l = 277.41;
op1_hrsg2_on.lo = 1;
op1_hrsg2_on.l = 1;
op1_burner2_on.up = 0;
op1_burner2_on.l = 0;
op1_burner2_fuel.up = 0.277083333333;
op1_burner2_fuel.l = 0;
op1_hrsg2_N2.lo = 6.51336886392;
op1_hrsg2_N2.up = 29.7791154767;
op1_hrsg2_N2.l = 21.812;
op1_hrsg2_O2.lo = 0.932449988825;
op1_hrsg2_O2.up = 5.14013356735;
op1_hrsg2_O2.l = 4.2709;
op1_hrsg2_H2O.lo = 0.611932728209;
op1_hrsg2_H2O.up = 4.69190828286;
op1_hrsg2_H2O.l = 2.5065;
op1_hrsg2_CO2.lo = 0.144969536432;
op1_hrsg2_CO2.up = 1.69063267305;
op1_hrsg2_CO2.l = 0.8124;
op1_hrsg2_gas_flow.lo = 8.20272111739;
op1_hrsg2_gas_flow.up = 41.30179;
op1_hrsg2_gas_flow.l = 29.402;
op1_hrsg2_fired_gas_temperature.lo = 634.48;
op1_hrsg2_fired_gas_temperature.up = 1100;
op1_hrsg2_fired_gas_temperature.l = 750.8;
op1_hrsg2_fired_gas_heat.lo = 84.0521039003;
op1_hrsg2_fired_gas_heat.up = 1084.01904019;
op1_hrsg2_fired_gas_heat.l = 414.48;
op1_hrsg2_hot_water_temperature.lo = 450;
op1_hrsg2_hot_water_temperature.up = 597;
op1_hrsg2_hot_water_temperature.l = 531.78;
op1_hrsg2_hot_water_enthalpy.lo = 0.74;
op1_hrsg2_hot_water_enthalpy.up = 1.38771703894;
op1_hrsg2_hot_water_enthalpy.l = 1.1267;
op1_hrsg2_steam_temperature.lo = 600;
op1_hrsg2_steam_temperature.up = 900;
op1_hrsg2_steam_temperature.l = 660.8;
op1_hrsg2_steam_enthalpy.lo = 2.6;
op1_hrsg2_steam_enthalpy.up = 3.8;
op1_hrsg2_steam_enthalpy.l = 3.152;
op1_hrsg2_water_flow.lo = 18.0152;
op1_hrsg2_water_flow.up = 180.152;
op1_hrsg2_water_flow.l = 88.011;
op1_hrsg2_feed_heat.lo = 1.981672;
op1_hrsg2_feed_heat.up = 50;
op1_hrsg2_feed_heat.l = 16.28;
op1_hrsg2_hot_water_heat.lo = 13.331248;
op1_hrsg2_hot_water_heat.up = 249.999999999;
op1_hrsg2_hot_water_heat.l = 99.162;
op1_hrsg2_vapour_heat.lo = 48.64104;
op1_hrsg2_vapour_heat.up = 508.02864;
op1_hrsg2_vapour_heat.l = 247.25;
op1_hrsg2_steam_heat.lo = 46.83952;
op1_hrsg2_steam_heat.up = 684.5776;
op1_hrsg2_steam_heat.l = 277.41;
op1_hrsg2_superheater_gas_temperature.lo = 575;
op1_hrsg2_superheater_gas_temperature.up = 868;
op1_hrsg2_superheater_gas_temperature.l = 719.34;
op1_hrsg2_superheater_gas_heat.lo = 68.7415310748;
op1_hrsg2_superheater_gas_heat.up = 751.929405416;
op1_hrsg2_superheater_gas_heat.l = 384.32;
op1_hrsg2_evaporator_gas_temperature.lo = 510;
op1_hrsg2_evaporator_gas_temperature.up = 637;
op1_hrsg2_evaporator_gas_temperature.l = 561.78;
op1_hrsg2_evaporator_gas_heat.lo = 52.2363806067;
op1_hrsg2_evaporator_gas_heat.up = 435.289923672;
op1_hrsg2_evaporator_gas_heat.l = 236.23;
op1_hrsg2_stack_gas_temperature.lo = 390;
op1_hrsg2_stack_gas_temperature.up = 600;
op1_hrsg2_stack_gas_temperature.l = 471.11;
op1_hrsg2_stack_gas_heat.lo = 22.3756895077;
op1_hrsg2_stack_gas_heat.up = 385.995807043;
op1_hrsg2_stack_gas_heat.l = 153.34;
op1_hrsg2_superheater_heat.lo = 1;
op1_hrsg2_superheater_heat.up = 500;
op1_hrsg2_superheater_heat.l = 30.16;
op1_hrsg2_superheater_hot_end_dt.lo = 30;
op1_hrsg2_superheater_hot_end_dt.up = 150;
op1_hrsg2_superheater_hot_end_dt.l = 90;
op1_hrsg2_superheater_cold_end_dt.lo = 75;
op1_hrsg2_superheater_cold_end_dt.up = 300;
op1_hrsg2_superheater_cold_end_dt.l = 182.56;
op1_hrsg2_superheater_mean_dt.lo = 49;
op1_hrsg2_superheater_mean_dt.up = 217;
op1_hrsg2_superheater_mean_dt.l = 130.87;
op1_hrsg2_superheater_area.lo = 0.1;
op1_hrsg2_superheater_area.up = 10;
op1_hrsg2_superheater_area.l = 5.1213;
op1_hrsg2_evaporator_heat.lo = 1;
op1_hrsg2_evaporator_heat.up = 500;
op1_hrsg2_evaporator_heat.l = 148.09;
op1_hrsg2_evaporator_hot_end_dt.lo = 75;
op1_hrsg2_evaporator_hot_end_dt.up = 300;
op1_hrsg2_evaporator_hot_end_dt.l = 182.56;
op1_hrsg2_evaporator_cold_end_dt.lo = 10;
op1_hrsg2_evaporator_cold_end_dt.up = 40;
op1_hrsg2_evaporator_cold_end_dt.l = 25;
op1_hrsg2_evaporator_mean_dt.lo = 32;
op1_hrsg2_evaporator_mean_dt.up = 130;
op1_hrsg2_evaporator_mean_dt.l = 79.247;
op1_hrsg2_evaporator_area.lo = 1;
op1_hrsg2_evaporator_area.up = 100;
op1_hrsg2_evaporator_area.l = 41.527;
op1_hrsg2_economiser_heat.lo = 1;
op1_hrsg2_economiser_heat.up = 500;
op1_hrsg2_economiser_heat.l = 82.882;
op1_hrsg2_economiser_hot_end_dt.lo = 10;
op1_hrsg2_economiser_hot_end_dt.up = 40;
op1_hrsg2_economiser_hot_end_dt.l = 30;
op1_hrsg2_economiser_cold_end_dt.lo = 50;
op1_hrsg2_economiser_cold_end_dt.up = 250;
op1_hrsg2_economiser_cold_end_dt.l = 154.84;
op1_hrsg2_economiser_mean_dt.lo = 24;
op1_hrsg2_economiser_mean_dt.up = 115;
op1_hrsg2_economiser_mean_dt.l = 76.067;
op1_hrsg2_economiser_area.lo = 0.5;
op1_hrsg2_economiser_area.up = 50;
op1_hrsg2_economiser_area.l = 24.213;
op1_hrsg2_delivered_flow.up = 180.152;
op1_hrsg2_delivered_flow.l = 88.011;
op1_hrsg2_delivered_heat.up = 684.5776;
op1_hrsg2_delivered_heat.l = 277.41;
op1_injector_water_flow.up = 1.80152;
op1_injector_water_flow.l = 0;
op1_injector_steam_temperature.lo = 600;
op1_injector_steam_temperature.up = 900;
op1_injector_steam_temperature.l = 657.31;
op1_injector_steam_enthalpy.lo = 2.6;
op1_injector_steam_enthalpy.up = 3.8;
op1_injector_steam_enthalpy.l = 3.1432;
op1_injector_steam_heat.lo = 93.67904;
op1_injector_steam_heat.up = 684.5776;
op1_injector_steam_heat.l = 510.86;
op1_pinch_N2.l = 43.623;
op1_pinch_O2.l = 8.5418;
op1_pinch_H2O.l = 5.013;
op1_pinch_CO2.l = 1.6248;
op1_pinch_water_enthalpy.lo = 0.74;
op1_pinch_water_enthalpy.up = 2;
op1_pinch_water_enthalpy.l = 1.152;
op1_extraction_temperature.lo = 381.66;
op1_extraction_temperature.up = 393;
op1_extraction_temperature.l = 388;
op1_extraction_pressure.lo = 1;
op1_extraction_pressure.up = 2;
op1_extraction_pressure.l = 1.6788;
op1_extraction_liquid_enthalpy.lo = 0.4608678096;
op1_extraction_liquid_enthalpy.up = 0.5117609;
op1_extraction_liquid_enthalpy.l = 0.48917;
op1_extraction_evaporation_enthalpy.lo = 2.197790433;
op1_extraction_evaporation_enthalpy.up = 2.23147175625;
op1_extraction_evaporation_enthalpy.l = 2.2129;
op1_extraction_liquid_entropy.lo = 1.39924039312;
op1_extraction_liquid_entropy.up = 1.527533114;
op1_extraction_liquid_entropy.l = 1.4712;
op1_extraction_evaporation_entropy.lo = 5.59692375328;
op1_extraction_evaporation_entropy.up = 5.8523616374;
op1_extraction_evaporation_entropy.l = 5.7081;
op1_steam_entropy.lo = 5.5;
op1_steam_entropy.up = 7.5;
op1_steam_entropy.l = 6.6085;
op1_hp_turbine_isentropic_quality.lo = 0.75;
op1_hp_turbine_isentropic_quality.up = 1;
op1_hp_turbine_isentropic_quality.l = 0.9;
op1_hp_turbine_isentropic_drop.lo = 0.05;
op1_hp_turbine_isentropic_drop.up = 1.3;
op1_hp_turbine_isentropic_drop.l = 0.66242;
op1_hp_turbine_quality.lo = 0.85;
op1_hp_turbine_quality.up = 1;
op1_hp_turbine_quality.l = 0.95987;
op1_hp_turbine_outlet_enthalpy.lo = 2.15;
op1_hp_turbine_outlet_enthalpy.up = 2.72;
op1_hp_turbine_outlet_enthalpy.l = 2.6133;
op1_hp_turbine_drop.lo = 0.025;
op1_hp_turbine_drop.up = 1.1;
op1_hp_turbine_drop.l = 0.52994;
op1_hp_turbine_power.up = 150;
op1_hp_turbine_power.l = 86.131;
op1_hp_turbine_resistance.lo = 0.1;
op1_hp_turbine_resistance.up = 100;
op1_hp_turbine_resistance.l = 0.55116;
op1_extraction_onward_flow.lo = 18.0152;
op1_extraction_onward_flow.up = 180.152;
op1_extraction_onward_flow.l = 158.83;
op1_lp_turbine_isentropic_quality.lo = 0.75;
op1_lp_turbine_isentropic_quality.up = 1;
op1_lp_turbine_isentropic_quality.l = 0.83232;
op1_lp_turbine_isentropic_drop.lo = 0.05;
op1_lp_turbine_isentropic_drop.up = 1.3;
op1_lp_turbine_isentropic_drop.l = 0.43699;
op1_lp_turbine_quality.lo = 0.85;
op1_lp_turbine_quality.up = 1;
op1_lp_turbine_quality.l = 0.85964;
op1_lp_turbine_outlet_enthalpy.lo = 2.15;
op1_lp_turbine_outlet_enthalpy.up = 2.72;
op1_lp_turbine_outlet_enthalpy.l = 2.2419;
op1_lp_turbine_drop.lo = 0.025;
op1_lp_turbine_drop.up = 1.1;
op1_lp_turbine_drop.l = 0.37144;
op1_lp_turbine_power.up = 100;
op1_lp_turbine_power.l = 58.996;
op1_lp_turbine_resistance.lo = 0.1;
op1_lp_turbine_resistance.up = 100;
op1_lp_turbine_resistance.l = 0.71799;
op1_condenser_heat.lo = 20;
op1_condenser_heat.up = 500;
op1_condenser_heat.l = 328.68;
op1_condenser_mean_dt.lo = 10;
op1_condenser_mean_dt.up = 65;
op1_condenser_mean_dt.l = 28.239;
op1_condenser_area.lo = 0.1;
op1_condenser_area.up = 20;
op1_condenser_area.l = 4.0839;
op1_fuel_heat.up = 3339.33483333;
op1_fuel_heat.l = 1639.4;
op2_condenser_temperature.lo = 300;
op2_condenser_temperature.up = 350;
op2_condenser_temperature.l = 315;
op2_condenser_pressure.lo = 0.04;
op2_condenser_pressure.up = 0.5;
op2_condenser_pressure.l = 0.085356;
op2_condenser_liquid_enthalpy.lo = 0.1163802;
op2_condenser_liquid_enthalpy.up = 0.3277252;
op2_condenser_liquid_enthalpy.l = 0.17966;
op2_condenser_evaporation_enthalpy.lo = 2.312636768;
op2_condenser_evaporation_enthalpy.up = 2.435061368;
op2_condenser_evaporation_enthalpy.l = 2.3989;
op2_condenser_liquid_entropy.lo = 0.398393202;
op2_condenser_liquid_entropy.up = 1.032259802;
op2_condenser_liquid_entropy.l = 0.59527;
op2_condenser_evaporation_entropy.lo = 6.62993732692;
op2_condenser_evaporation_entropy.up = 8.11887211842;
op2_condenser_evaporation_entropy.l = 7.6352;
op2_steam_flow.lo = 36.0304;
op2_steam_flow.up = 180.152;
op2_steam_flow.l = 156.44;
op2_pump_pressure.lo = 31.8744740712;
op2_pump_pressure.up = 110;
op2_pump_pressure.l = 50.052;
op2_pump_work.lo = 2.9;
op2_pump_work.up = 12;
op2_pump_work.l = 5.1184;
op2_pump_power.lo = 0.1;
op2_pump_power.up = 2.5;
op2_pump_power.l = 0.92037;
op2_pump_enthalpy.lo = 0.11;
op2_pump_enthalpy.up = 0.277543407789;
op2_pump_enthalpy.l = 0.18478;
op2_pump_temperature.lo = 300;
op2_pump_temperature.up = 350;
op2_pump_temperature.l = 316.22;
op2_drum_pressure.lo = 30;
op2_drum_pressure.up = 106;
op2_drum_pressure.l = 48.07;
op2_drum_temperature.lo = 500;
op2_drum_temperature.up = 600;
op2_drum_temperature.l = 534.4;
op2_drum_enthalpy.lo = 2.7;
op2_drum_enthalpy.up = 2.82;
op2_drum_enthalpy.l = 2.8101;
op2_gt_v943a_a_on.lo = 1;
op2_gt_v943a_a_on.l = 1;
op2_gt_v943a_a_load.up = 1;
op2_gt_v943a_a_load.l = 0.77832;
op2_gt_v943a_a_power.up = 254.7;
op2_gt_v943a_a_power.l = 225.54;
op2_gt_v943a_a_exhaust_heat.up = 402.078207663;
op2_gt_v943a_a_exhaust_heat.l = 329.37;
op2_gt_v943a_b_on.lo = 1;
op2_gt_v943a_b_on.l = 1;
op2_gt_v943a_b_load.up = 1;
op2_gt_v943a_b_load.l = 0.77832;
op2_gt_v943a_b_power.up = 254.7;
op2_gt_v943a_b_power.l = 225.54;
op2_gt_v943a_b_exhaust_heat.up = 402.078207663;
op2_gt_v943a_b_exhaust_heat.l = 329.37;
op2_gt_v943a_c_on.up = 0;
op2_gt_v943a_c_on.l = 0;
op2_gt_v943a_c_load.up = 1;
op2_gt_v943a_c_load.l = 0;
op2_gt_v943a_c_power.up = 254.7;
op2_gt_v943a_c_power.l = 0;
op2_gt_v943a_c_exhaust_heat.up = 402.078207663;
op2_gt_v943a_c_exhaust_heat.l = 0;
op2_gt_v942_a_on.up = 0;
op2_gt_v942_a_on.l = 0;
op2_gt_v942_a_load.up = 1;
op2_gt_v942_a_load.l = 0;
op2_gt_v942_a_power.up = 150.5;
op2_gt_v942_a_power.l = 0;
op2_gt_v942_a_exhaust_heat.up = 287.425921033;
op2_gt_v942_a_exhaust_heat.l = 0;
op2_gt_v942_b_on.up = 0;
op2_gt_v942_b_on.l = 0;
op2_gt_v942_b_load.up = 1;
op2_gt_v942_b_load.l = 0;
op2_gt_v942_b_power.up = 150.5;
op2_gt_v942_b_power.l = 0;
op2_gt_v942_b_exhaust_heat.up = 287.425921033;
op2_gt_v942_b_exhaust_heat.l = 0;
op2_hrsg1_on.lo = 1;
op2_hrsg1_on.l = 1;
op2_burner1_on.up = 0;
op2_burner1_on.l = 0;
op2_burner1_fuel.up = 0.277083333333;
op2_burner1_fuel.l = 0;
op2_hrsg1_N2.lo = 6.51336886392;
op2_hrsg1_N2.up = 46.5501509815;
op2_hrsg1_N2.l = 14.688;
op2_hrsg1_O2.lo = 0.932449988825;
op2_hrsg1_O2.up = 7.91110187003;
op2_hrsg1_O2.l = 2.5658;
op2_hrsg1_H2O.lo = 0.611932728209;
op2_hrsg1_H2O.up = 7.01486425827;
op2_hrsg1_H2O.l = 1.8847;
op2_hrsg1_CO2.lo = 0.144969536432;
op2_hrsg1_CO2.up = 2.53495289017;
op2_hrsg1_CO2.l = 0.68123;
op2_hrsg1_gas_flow.lo = 8.20272111739;
op2_hrsg1_gas_flow.up = 64.01107;
op2_hrsg1_gas_flow.l = 19.82;
op2_hrsg1_fired_gas_temperature.lo = 634.48;
op2_hrsg1_fired_gas_temperature.up = 1100;
op2_hrsg1_fired_gas_temperature.l = 824.73;
op2_hrsg1_fired_gas_heat.lo = 84.0521039003;
op2_hrsg1_fired_gas_heat.up = 1677.10793641;
op2_hrsg1_fired_gas_heat.l = 329.37;
op2_hrsg1_hot_water_temperature.lo = 450;
op2_hrsg1_hot_water_temperature.up = 597;
op2_hrsg1_hot_water_temperature.l = 529.4;
op2_hrsg1_hot_water_enthalpy.lo = 0.74;
op2_hrsg1_hot_water_enthalpy.up = 1.38771703894;
op2_hrsg1_hot_water_enthalpy.l = 1.1147;
op2_hrsg1_steam_temperature.lo = 600;
op2_hrsg1_steam_temperature.up = 900;
op2_hrsg1_steam_temperature.l = 734.73;
op2_hrsg1_steam_enthalpy.lo = 2.6;
op2_hrsg1_steam_enthalpy.up = 3.8;
op2_hrsg1_steam_enthalpy.l = 3.3386;
op2_hrsg1_water_flow.lo = 18.0152;
op2_hrsg1_water_flow.up = 180.152;
op2_hrsg1_water_flow.l = 76.845;
op2_hrsg1_feed_heat.lo = 1.981672;
op2_hrsg1_feed_heat.up = 50;
op2_hrsg1_feed_heat.l = 14.199;
op2_hrsg1_hot_water_heat.lo = 13.331248;
op2_hrsg1_hot_water_heat.up = 249.999999999;
op2_hrsg1_hot_water_heat.l = 85.659;
op2_hrsg1_vapour_heat.lo = 48.64104;
op2_hrsg1_vapour_heat.up = 508.02864;
op2_hrsg1_vapour_heat.l = 215.94;
op2_hrsg1_steam_heat.lo = 46.83952;
op2_hrsg1_steam_heat.up = 684.5776;
op2_hrsg1_steam_heat.l = 256.55;
op2_hrsg1_superheater_gas_temperature.lo = 575;
op2_hrsg1_superheater_gas_temperature.up = 868;
op2_hrsg1_superheater_gas_temperature.l = 762.99;
op2_hrsg1_superheater_gas_heat.lo = 68.7415310748;
op2_hrsg1_superheater_gas_heat.up = 1163.41302184;
op2_hrsg1_superheater_gas_heat.l = 288.76;
op2_hrsg1_evaporator_gas_temperature.lo = 510;
op2_hrsg1_evaporator_gas_temperature.up = 637;
op2_hrsg1_evaporator_gas_temperature.l = 559.41;
op2_hrsg1_evaporator_gas_heat.lo = 52.2363806067;
op2_hrsg1_evaporator_gas_heat.up = 673.600179108;
op2_hrsg1_evaporator_gas_heat.l = 158.48;
op2_hrsg1_stack_gas_temperature.lo = 350;
op2_hrsg1_stack_gas_temperature.up = 600;
op2_hrsg1_stack_gas_temperature.l = 443.65;
op2_hrsg1_stack_gas_heat.lo = 12.5867457298;
op2_hrsg1_stack_gas_heat.up = 597.342453403;
op2_hrsg1_stack_gas_heat.l = 87.022;
op2_hrsg1_superheater_heat.lo = 1;
op2_hrsg1_superheater_heat.up = 500;
op2_hrsg1_superheater_heat.l = 40.61;
op2_hrsg1_superheater_hot_end_dt.lo = 30;
op2_hrsg1_superheater_hot_end_dt.up = 150;
op2_hrsg1_superheater_hot_end_dt.l = 90;
op2_hrsg1_superheater_cold_end_dt.lo = 75;
op2_hrsg1_superheater_cold_end_dt.up = 300;
op2_hrsg1_superheater_cold_end_dt.l = 228.59;
op2_hrsg1_superheater_mean_dt.lo = 49;
op2_hrsg1_superheater_mean_dt.up = 217;
op2_hrsg1_superheater_mean_dt.l = 148.68;
op2_hrsg1_superheater_gas_factor.lo = 0.05;
op2_hrsg1_superheater_gas_factor.up = 7;
op2_hrsg1_superheater_gas_factor.l = 0.80929;
op2_hrsg1_superheater_steam_factor.lo = 0.05;
op2_hrsg1_superheater_steam_factor.up = 7;
op2_hrsg1_superheater_steam_factor.l = 0.8991;
op2_hrsg1_superheater_factor.lo = 0.05;
op2_hrsg1_superheater_factor.up = 7;
op2_hrsg1_superheater_factor.l = 0.81671;
op2_hrsg1_superheater_idle_conductance.lo = -35;
op2_hrsg1_superheater_idle_conductance.up = 35;
op2_hrsg1_superheater_idle_conductance.l = 0;
op2_hrsg1_superheater_conductance.lo = 0.004;
op2_hrsg1_superheater_conductance.up = 10;
op2_hrsg1_superheater_conductance.l = 0.18822;
op2_hrsg1_evaporator_heat.lo = 1;
op2_hrsg1_evaporator_heat.up = 500;
op2_hrsg1_evaporator_heat.l = 130.28;
op2_hrsg1_evaporator_hot_end_dt.lo = 75;
op2_hrsg1_evaporator_hot_end_dt.up = 300;
op2_hrsg1_evaporator_hot_end_dt.l = 228.59;
op2_hrsg1_evaporator_cold_end_dt.lo = 10;
op2_hrsg1_evaporator_cold_end_dt.up = 40;
op2_hrsg1_evaporator_cold_end_dt.l = 25.01;
op2_hrsg1_evaporator_mean_dt.lo = 32;
op2_hrsg1_evaporator_mean_dt.up = 130;
op2_hrsg1_evaporator_mean_dt.l = 92.007;
op2_hrsg1_evaporator_gas_factor.lo = 0.05;
op2_hrsg1_evaporator_gas_factor.up = 7;
op2_hrsg1_evaporator_gas_factor.l = 0.7943;
op2_hrsg1_evaporator_idle_conductance.lo = -35;
op2_hrsg1_evaporator_idle_conductance.up = 35;
op2_hrsg1_evaporator_idle_conductance.l = 0;
op2_hrsg1_evaporator_conductance.lo = 0.004;
op2_hrsg1_evaporator_conductance.up = 10;
op2_hrsg1_evaporator_conductance.l = 1.4843;
op2_hrsg1_economiser_heat.lo = 1;
op2_hrsg1_economiser_heat.up = 500;
op2_hrsg1_economiser_heat.l = 71.46;
op2_hrsg1_economiser_hot_end_dt.lo = 10;
op2_hrsg1_economiser_hot_end_dt.up = 40;
op2_hrsg1_economiser_hot_end_dt.l = 30.01;
op2_hrsg1_economiser_cold_end_dt.lo = 50;
op2_hrsg1_economiser_cold_end_dt.up = 250;
op2_hrsg1_economiser_cold_end_dt.l = 127.43;
op2_hrsg1_economiser_mean_dt.lo = 24;
op2_hrsg1_economiser_mean_dt.up = 115;
op2_hrsg1_economiser_mean_dt.l = 67.37;
op2_hrsg1_economiser_gas_factor.lo = 0.05;
op2_hrsg1_economiser_gas_factor.up = 7;
op2_hrsg1_economiser_gas_factor.l = 0.78032;
op2_hrsg1_economiser_idle_conductance.lo = -35;
op2_hrsg1_economiser_idle_conductance.up = 35;
op2_hrsg1_economiser_idle_conductance.l = 0;
op2_hrsg1_economiser_conductance.lo = 0.004;
op2_hrsg1_economiser_conductance.up = 10;
op2_hrsg1_economiser_conductance.l = 0.85022;
op2_hrsg1_delivered_flow.up = 180.152;
op2_hrsg1_delivered_flow.l = 76.845;
op2_hrsg1_delivered_heat.up = 684.5776;
op2_hrsg1_delivered_heat.l = 256.55;
op2_hrsg2_on.lo = 1;
op2_hrsg2_on.l = 1;
op2_burner2_on.up = 0;
op2_burner2_on.l = 0;
op2_burner2_fuel.up = 0.277083333333;
op2_burner2_fuel.l = 0;
op2_hrsg2_N2.lo = 6.51336886392;
op2_hrsg2_N2.up = 29.7791154767;
op2_hrsg2_N2.l = 14.688;
op2_hrsg2_O2.lo = 0.932449988825;
op2_hrsg2_O2.up = 5.14013356735;
op2_hrsg2_O2.l = 2.5658;
op2_hrsg2_H2O.lo = 0.611932728209;
op2_hrsg2_H2O.up = 4.69190828286;
op2_hrsg2_H2O.l = 1.8847;
op2_hrsg2_CO2.lo = 0.144969536432;
op2_hrsg2_CO2.up = 1.69063267305;
op2_hrsg2_CO2.l = 0.68123;
op2_hrsg2_gas_flow.lo = 8.20272111739;
op2_hrsg2_gas_flow.up = 41.30179;
op2_hrsg2_gas_flow.l = 19.82;
op2_hrsg2_fired_gas_temperature.lo = 634.48;
op2_hrsg2_fired_gas_temperature.up = 1100;
op2_hrsg2_fired_gas_temperature.l = 824.73;
op2_hrsg2_fired_gas_heat.lo = 84.0521039003;
op2_hrsg2_fired_gas_heat.up = 1084.01904019;
op2_hrsg2_fired_gas_heat.l = 329.37;
op2_hrsg2_hot_water_temperature.lo = 450;
op2_hrsg2_hot_water_temperature.up = 597;
op2_hrsg2_hot_water_temperature.l = 529.4;
op2_hrsg2_hot_water_enthalpy.lo = 0.74;
op2_hrsg2_hot_water_enthalpy.up = 1.38771703894;
op2_hrsg2_hot_water_enthalpy.l = 1.1147;
op2_hrsg2_steam_temperature.lo = 600;
op2_hrsg2_steam_temperature.up = 900;
op2_hrsg2_steam_temperature.l = 734.73;
op2_hrsg2_steam_enthalpy.lo = 2.6;
op2_hrsg2_steam_enthalpy.up = 3.8;
op2_hrsg2_steam_enthalpy.l = 3.3386;
op2_hrsg2_water_flow.lo = 18.0152;
op2_hrsg2_water_flow.up = 180.152;
op2_hrsg2_water_flow.l = 76.845;
op2_hrsg2_feed_heat.lo = 1.981672;
op2_hrsg2_feed_heat.up = 50;
op2_hrsg2_feed_heat.l = 14.199;
op2_hrsg2_hot_water_heat.lo = 13.331248;
op2_hrsg2_hot_water_heat.up = 249.999999999;
op2_hrsg2_hot_water_heat.l = 85.659;
op2_hrsg2_vapour_heat.lo = 48.64104;
op2_hrsg2_vapour_heat.up = 508.02864;
op2_hrsg2_vapour_heat.l = 215.94;
op2_hrsg2_steam_heat.lo = 46.83952;
op2_hrsg2_steam_heat.up = 684.5776;
op2_hrsg2_steam_heat.l = 256.55;
op2_hrsg2_superheater_gas_temperature.lo = 575;
op2_hrsg2_superheater_gas_temperature.up = 868;
op2_hrsg2_superheater_gas_temperature.l = 762.99;
op2_hrsg2_superheater_gas_heat.lo = 68.7415310748;
op2_hrsg2_superheater_gas_heat.up = 751.929405416;
op2_hrsg2_superheater_gas_heat.l = 288.76;
op2_hrsg2_evaporator_gas_temperature.lo = 510;
op2_hrsg2_evaporator_gas_temperature.up = 637;
op2_hrsg2_evaporator_gas_temperature.l = 559.41;
op2_hrsg2_evaporator_gas_heat.lo = 52.2363806067;
op2_hrsg2_evaporator_gas_heat.up = 435.289923672;
op2_hrsg2_evaporator_gas_heat.l = 158.48;
op2_hrsg2_stack_gas_temperature.lo = 350;
op2_hrsg2_stack_gas_temperature.up = 600;
op2_hrsg2_stack_gas_temperature.l = 443.65;
op2_hrsg2_stack_gas_heat.lo = 12.5867457298;
op2_hrsg2_stack_gas_heat.up = 385.995807043;
op2_hrsg2_stack_gas_heat.l = 87.022;
op2_hrsg2_superheater_heat.lo = 1;
op2_hrsg2_superheater_heat.up = 500;
op2_hrsg2_superheater_heat.l = 40.61;
op2_hrsg2_superheater_hot_end_dt.lo = 30;
op2_hrsg2_superheater_hot_end_dt.up = 150;
op2_hrsg2_superheater_hot_end_dt.l = 90;
op2_hrsg2_superheater_cold_end_dt.lo = 75;
op2_hrsg2_superheater_cold_end_dt.up = 300;
op2_hrsg2_superheater_cold_end_dt.l = 228.59;
op2_hrsg2_superheater_mean_dt.lo = 49;
op2_hrsg2_superheater_mean_dt.up = 217;
op2_hrsg2_superheater_mean_dt.l = 148.68;
op2_hrsg2_superheater_gas_factor.lo = 0.05;
op2_hrsg2_superheater_gas_factor.up = 7;
op2_hrsg2_superheater_gas_factor.l = 0.80929;
op2_hrsg2_superheater_steam_factor.lo = 0.05;
op2_hrsg2_superheater_steam_factor.up = 7;
op2_hrsg2_superheater_steam_factor.l = 0.8991;
op2_hrsg2_superheater_factor.lo = 0.05;
op2_hrsg2_superheater_factor.up = 7;
op2_hrsg2_superheater_factor.l = 0.81671;
op2_hrsg2_superheater_idle_conductance.lo = -35;
op2_hrsg2_superheater_idle_conductance.up = 35;
op2_hrsg2_superheater_idle_conductance.l = 0;
op2_hrsg2_superheater_conductance.lo = 0.004;
op2_hrsg2_superheater_conductance.up = 10;
op2_hrsg2_superheater_conductance.l = 0.18822;
op2_hrsg2_evaporator_heat.lo = 1;
op2_hrsg2_evaporator_heat.up = 500;
op2_hrsg2_evaporator_heat.l = 130.28;
op2_hrsg2_evaporator_hot_end_dt.lo = 75;
op2_hrsg2_evaporator_hot_end_dt.up = 300;
op2_hrsg2_evaporator_hot_end_dt.l = 228.59;
op2_hrsg2_evaporator_cold_end_dt.lo = 10;
op2_hrsg2_evaporator_cold_end_dt.up = 40;
op2_hrsg2_evaporator_cold_end_dt.l = 25.01;
op2_hrsg2_evaporator_mean_dt.lo = 32;
op2_hrsg2_evaporator_mean_dt.up = 130;
op2_hrsg2_evaporator_mean_dt.l = 92.007;
op2_hrsg2_evaporator_gas_factor.lo = 0.05;
op2_hrsg2_evaporator_gas_factor.up = 7;
op2_hrsg2_evaporator_gas_factor.l = 0.7943;
op2_hrsg2_evaporator_idle_conductance.lo = -35;
op2_hrsg2_evaporator_idle_conductance.up = 35;
op2_hrsg2_evaporator_idle_conductance.l = 0;
op2_hrsg2_evaporator_conductance.lo = 0.004;
op2_hrsg2_evaporator_conductance.up = 10;
op2_hrsg2_evaporator_conductance.l = 1.4843;
op2_hrsg2_economiser_heat.lo = 1;
op2_hrsg2_economiser_heat.up = 500;
op2_hrsg2_economiser_heat.l = 71.46;
op2_hrsg2_economiser_hot_end_dt.lo = 10;
op2_hrsg2_economiser_hot_end_dt.up = 40;
op2_hrsg2_economiser_hot_end_dt.l = 30.01;
op2_hrsg2_economiser_cold_end_dt.lo = 50;
op2_hrsg2_economiser_cold_end_dt.up = 250;
op2_hrsg2_economiser_cold_end_dt.l = 127.43;
op2_hrsg2_economiser_mean_dt.lo = 24;
op2_hrsg2_economiser_mean_dt.up = 115;
op2_hrsg2_economiser_mean_dt.l = 67.37;
op2_hrsg2_economiser_gas_factor.lo = 0.05;
op2_hrsg2_economiser_gas_factor.up = 7;
op2_hrsg2_economiser_gas_factor.l = 0.78032;
op2_hrsg2_economiser_idle_conductance.lo = -35;
op2_hrsg2_economiser_idle_conductance.up = 35;
op2_hrsg2_economiser_idle_conductance.l = 0;
op2_hrsg2_economiser_conductance.lo = 0.004;
op2_hrsg2_economiser_conductance.up = 10;
op2_hrsg2_economiser_conductance.l = 0.85022;
op2_hrsg2_delivered_flow.up = 180.152;
op2_hrsg2_delivered_flow.l = 76.845;
op2_hrsg2_delivered_heat.up = 684.5776;
op2_hrsg2_delivered_heat.l = 256.55;
op2_injector_water_flow.up = 1.80152;
op2_injector_water_flow.l = 0;
op2_injector_steam_temperature.lo = 600;
op2_injector_steam_temperature.up = 900;
op2_injector_steam_temperature.l = 736.93;
op2_injector_steam_enthalpy.lo = 2.6;
op2_injector_steam_enthalpy.up = 3.8;
op2_injector_steam_enthalpy.l = 3.3439;
op2_injector_steam_heat.lo = 93.67904;
op2_injector_steam_heat.up = 684.5776;
op2_injector_steam_heat.l = 523.12;
op2_pinch_N2.l = 29.376;
op2_pinch_O2.l = 5.1316;
op2_pinch_H2O.l = 3.7693;
op2_pinch_CO2.l = 1.3625;
op2_pinch_water_enthalpy.lo = 0.74;
op2_pinch_water_enthalpy.up = 2;
op2_pinch_water_enthalpy.l = 1.1398;
op2_extraction_temperature.lo = 381.66;
op2_extraction_temperature.up = 393;
op2_extraction_temperature.l = 388;
op2_extraction_pressure.lo = 1;
op2_extraction_pressure.up = 2;
op2_extraction_pressure.l = 1.6788;
op2_extraction_liquid_enthalpy.lo = 0.4608678096;
op2_extraction_liquid_enthalpy.up = 0.5117609;
op2_extraction_liquid_enthalpy.l = 0.48917;
op2_extraction_evaporation_enthalpy.lo = 2.197790433;
op2_extraction_evaporation_enthalpy.up = 2.23147175625;
op2_extraction_evaporation_enthalpy.l = 2.2129;
op2_extraction_liquid_entropy.lo = 1.39924039312;
op2_extraction_liquid_entropy.up = 1.527533114;
op2_extraction_liquid_entropy.l = 1.4712;
op2_extraction_evaporation_entropy.lo = 5.59692375328;
op2_extraction_evaporation_entropy.up = 5.8523616374;
op2_extraction_evaporation_entropy.l = 5.7081;
op2_steam_entropy.lo = 5.5;
op2_steam_entropy.up = 7.5;
op2_steam_entropy.l = 6.8828;
op2_hp_turbine_isentropic_quality.lo = 0.75;
op2_hp_turbine_isentropic_quality.up = 1;
op2_hp_turbine_isentropic_quality.l = 0.94806;
op2_hp_turbine_isentropic_drop.lo = 0.05;
op2_hp_turbine_isentropic_drop.up = 1.3;
op2_hp_turbine_isentropic_drop.l = 0.75677;
op2_hp_turbine_quality.lo = 0.85;
op2_hp_turbine_quality.up = 1;
op2_hp_turbine_quality.l = 1;
op2_hp_turbine_outlet_enthalpy.lo = 2.15;
op2_hp_turbine_outlet_enthalpy.up = 2.72;
op2_hp_turbine_outlet_enthalpy.l = 2.7021;
op2_hp_turbine_flow_ratio.lo = 0.1;
op2_hp_turbine_flow_ratio.up = 2;
op2_hp_turbine_flow_ratio.l = 0.96253;
op2_hp_turbine_efficiency.lo = 0.5;
op2_hp_turbine_efficiency.up = 0.95;
op2_hp_turbine_efficiency.l = 0.79937;
op2_hp_turbine_drop.lo = 0.025;
op2_hp_turbine_drop.up = 1.1;
op2_hp_turbine_drop.l = 0.60494;
op2_hp_turbine_power.up = 150;
op2_hp_turbine_power.l = 94.637;
op2_extraction_onward_flow.lo = 18.0152;
op2_extraction_onward_flow.up = 180.152;
op2_extraction_onward_flow.l = 154.03;
op2_lp_turbine_isentropic_quality.lo = 0.75;
op2_lp_turbine_isentropic_quality.up = 1;
op2_lp_turbine_isentropic_quality.l = 0.86233;
op2_lp_turbine_isentropic_drop.lo = 0.05;
op2_lp_turbine_isentropic_drop.up = 1.3;
op2_lp_turbine_isentropic_drop.l = 0.4538;
op2_lp_turbine_quality.lo = 0.85;
op2_lp_turbine_quality.up = 1;
op2_lp_turbine_quality.l = 0.8907;
op2_lp_turbine_outlet_enthalpy.lo = 2.15;
op2_lp_turbine_outlet_enthalpy.up = 2.72;
op2_lp_turbine_outlet_enthalpy.l = 2.3164;
op2_lp_turbine_flow_ratio.lo = 0.1;
op2_lp_turbine_flow_ratio.up = 2;
op2_lp_turbine_flow_ratio.l = 0.96978;
op2_lp_turbine_efficiency.lo = 0.5;
op2_lp_turbine_efficiency.up = 0.95;
op2_lp_turbine_efficiency.l = 0.84951;
op2_lp_turbine_drop.lo = 0.025;
op2_lp_turbine_drop.up = 1.1;
op2_lp_turbine_drop.l = 0.38551;
op2_lp_turbine_power.up = 100;
op2_lp_turbine_power.l = 59.38;
op2_condenser_heat.lo = 20;
op2_condenser_heat.up = 500;
op2_condenser_heat.l = 335.67;
op2_fuel_heat.up = 3339.33483333;
op2_fuel_heat.l = 1178.1;
op3_condenser_temperature.lo = 300;
op3_condenser_temperature.up = 350;
op3_condenser_temperature.l = 315;
op3_condenser_pressure.lo = 0.04;
op3_condenser_pressure.up = 0.5;
op3_condenser_pressure.l = 0.085356;
op3_condenser_liquid_enthalpy.lo = 0.1163802;
op3_condenser_liquid_enthalpy.up = 0.3277252;
op3_condenser_liquid_enthalpy.l = 0.17966;
op3_condenser_evaporation_enthalpy.lo = 2.312636768;
op3_condenser_evaporation_enthalpy.up = 2.435061368;
op3_condenser_evaporation_enthalpy.l = 2.3989;
op3_condenser_liquid_entropy.lo = 0.398393202;
op3_condenser_liquid_entropy.up = 1.032259802;
op3_condenser_liquid_entropy.l = 0.59527;
op3_condenser_evaporation_entropy.lo = 6.62993732692;
op3_condenser_evaporation_entropy.up = 8.11887211842;
op3_condenser_evaporation_entropy.l = 7.6352;
op3_steam_flow.lo = 36.0304;
op3_steam_flow.up = 180.152;
op3_steam_flow.l = 138.22;
op3_pump_pressure.lo = 31.8744740712;
op3_pump_pressure.up = 110;
op3_pump_pressure.l = 44.225;
op3_pump_work.lo = 2.9;
op3_pump_work.up = 12;
op3_pump_work.l = 4.5215;
op3_pump_power.lo = 0.1;
op3_pump_power.up = 2.5;
op3_pump_power.l = 0.71835;
op3_pump_enthalpy.lo = 0.11;
op3_pump_enthalpy.up = 0.277543407789;
op3_pump_enthalpy.l = 0.18418;
op3_pump_temperature.lo = 300;
op3_pump_temperature.up = 350;
op3_pump_temperature.l = 316.08;
op3_drum_pressure.lo = 30;
op3_drum_pressure.up = 106;
op3_drum_pressure.l = 42.474;
op3_drum_temperature.lo = 500;
op3_drum_temperature.up = 600;
op3_drum_temperature.l = 526.83;
op3_drum_enthalpy.lo = 2.7;
op3_drum_enthalpy.up = 2.82;
op3_drum_enthalpy.l = 2.812;
op3_gt_v943a_a_on.up = 0;
op3_gt_v943a_a_on.l = 0;
op3_gt_v943a_a_load.up = 1;
op3_gt_v943a_a_load.l = 0.83105;
op3_gt_v943a_a_power.up = 254.7;
op3_gt_v943a_a_power.l = 232.19;
op3_gt_v943a_a_exhaust_heat.up = 402.078207663;
op3_gt_v943a_a_exhaust_heat.l = 345.99;
op3_gt_v943a_b_on.lo = 1;
op3_gt_v943a_b_on.l = 1;
op3_gt_v943a_b_load.up = 1;
op3_gt_v943a_b_load.l = 0;
op3_gt_v943a_b_power.up = 254.7;
op3_gt_v943a_b_power.l = 0;
op3_gt_v943a_b_exhaust_heat.up = 402.078207663;
op3_gt_v943a_b_exhaust_heat.l = 0;
op3_gt_v943a_c_on.up = 0;
op3_gt_v943a_c_on.l = 0;
op3_gt_v943a_c_load.up = 1;
op3_gt_v943a_c_load.l = 0;
op3_gt_v943a_c_power.up = 254.7;
op3_gt_v943a_c_power.l = 0;
op3_gt_v943a_c_exhaust_heat.up = 402.078207663;
op3_gt_v943a_c_exhaust_heat.l = 0;
op3_gt_v942_a_on.up = 0;
op3_gt_v942_a_on.l = 0;
op3_gt_v942_a_load.up = 1;
op3_gt_v942_a_load.l = 0;
op3_gt_v942_a_power.up = 150.5;
op3_gt_v942_a_power.l = 0;
op3_gt_v942_a_exhaust_heat.up = 287.425921033;
op3_gt_v942_a_exhaust_heat.l = 0;
op3_gt_v942_b_on.lo = 1;
op3_gt_v942_b_on.l = 1;
op3_gt_v942_b_load.up = 1;
op3_gt_v942_b_load.l = 0.83105;
op3_gt_v942_b_power.up = 150.5;
op3_gt_v942_b_power.l = 136.79;
op3_gt_v942_b_exhaust_heat.up = 287.425921033;
op3_gt_v942_b_exhaust_heat.l = 247.11;
op3_hrsg1_on.up = 0;
op3_hrsg1_on.l = 0;
op3_burner1_on.up = 0;
op3_burner1_on.l = 0;
op3_burner1_fuel.up = 0.277083333333;
op3_burner1_fuel.l = 0;
op3_hrsg1_N2.lo = 6.51336886392;
op3_hrsg1_N2.up = 46.5501509815;
op3_hrsg1_N2.l = 15.106;
op3_hrsg1_O2.lo = 0.932449988825;
op3_hrsg1_O2.up = 7.91110187003;
op3_hrsg1_O2.l = 2.605;
op3_hrsg1_H2O.lo = 0.611932728209;
op3_hrsg1_H2O.up = 7.01486425827;
op3_hrsg1_H2O.l = 1.9749;
op3_hrsg1_CO2.lo = 0.144969536432;
op3_hrsg1_CO2.up = 2.53495289017;
op3_hrsg1_CO2.l = 0.71485;
op3_hrsg1_gas_flow.lo = 8.20272111739;
op3_hrsg1_gas_flow.up = 64.01107;
op3_hrsg1_gas_flow.l = 20.401;
op3_hrsg1_fired_gas_temperature.lo = 634.48;
op3_hrsg1_fired_gas_temperature.up = 1100;
op3_hrsg1_fired_gas_temperature.l = 834.61;
op3_hrsg1_fired_gas_heat.lo = 84.0521039003;
op3_hrsg1_fired_gas_heat.up = 1677.10793641;
op3_hrsg1_fired_gas_heat.l = 345.99;
op3_hrsg1_hot_water_temperature.lo = 450;
op3_hrsg1_hot_water_temperature.up = 597;
op3_hrsg1_hot_water_temperature.l = 521.83;
op3_hrsg1_hot_water_enthalpy.lo = 0.74;
op3_hrsg1_hot_water_enthalpy.up = 1.38771703894;
op3_hrsg1_hot_water_enthalpy.l = 1.0768;
op3_hrsg1_steam_temperature.lo = 600;
op3_hrsg1_steam_temperature.up = 900;
op3_hrsg1_steam_temperature.l = 744.61;
op3_hrsg1_steam_enthalpy.lo = 2.6;
op3_hrsg1_steam_enthalpy.up = 3.8;
op3_hrsg1_steam_enthalpy.l = 3.371;
op3_hrsg1_water_flow.lo = 18.0152;
op3_hrsg1_water_flow.up = 180.152;
op3_hrsg1_water_flow.l = 81.794;
op3_hrsg1_feed_heat.lo = 1.981672;
op3_hrsg1_feed_heat.up = 50;
op3_hrsg1_feed_heat.l = 15.065;
op3_hrsg1_hot_water_heat.lo = 13.331248;
op3_hrsg1_hot_water_heat.up = 249.999999999;
op3_hrsg1_hot_water_heat.l = 88.076;
op3_hrsg1_vapour_heat.lo = 48.64104;
op3_hrsg1_vapour_heat.up = 508.02864;
op3_hrsg1_vapour_heat.l = 230;
op3_hrsg1_steam_heat.lo = 46.83952;
op3_hrsg1_steam_heat.up = 684.5776;
op3_hrsg1_steam_heat.l = 275.73;
op3_hrsg1_superheater_gas_temperature.lo = 575;
op3_hrsg1_superheater_gas_temperature.up = 868;
op3_hrsg1_superheater_gas_temperature.l = 767.21;
op3_hrsg1_superheater_gas_heat.lo = 68.7415310748;
op3_hrsg1_superheater_gas_heat.up = 1163.41302184;
op3_hrsg1_superheater_gas_heat.l = 300.26;
op3_hrsg1_evaporator_gas_temperature.lo = 510;
op3_hrsg1_evaporator_gas_temperature.up = 637;
op3_hrsg1_evaporator_gas_temperature.l = 551.83;
op3_hrsg1_evaporator_gas_heat.lo = 52.2363806067;
op3_hrsg1_evaporator_gas_heat.up = 673.600179108;
op3_hrsg1_evaporator_gas_heat.l = 158.34;
op3_hrsg1_stack_gas_temperature.lo = 350;
op3_hrsg1_stack_gas_temperature.up = 600;
op3_hrsg1_stack_gas_temperature.l = 436.8;
op3_hrsg1_stack_gas_heat.lo = 12.5867457298;
op3_hrsg1_stack_gas_heat.up = 597.342453403;
op3_hrsg1_stack_gas_heat.l = 85.326;
op3_hrsg1_superheater_heat.lo = 1;
op3_hrsg1_superheater_heat.up = 500;
op3_hrsg1_superheater_heat.l = 45.73;
op3_hrsg1_superheater_hot_end_dt.lo = 30;
op3_hrsg1_superheater_hot_end_dt.up = 150;
op3_hrsg1_superheater_hot_end_dt.l = 90;
op3_hrsg1_superheater_cold_end_dt.lo = 75;
op3_hrsg1_superheater_cold_end_dt.up = 300;
op3_hrsg1_superheater_cold_end_dt.l = 240.38;
op3_hrsg1_superheater_mean_dt.lo = 49;
op3_hrsg1_superheater_mean_dt.up = 217;
op3_hrsg1_superheater_mean_dt.l = 153.07;
op3_hrsg1_superheater_gas_factor.lo = 0.05;
op3_hrsg1_superheater_gas_factor.up = 7;
op3_hrsg1_superheater_gas_factor.l = 0.8265;
op3_hrsg1_superheater_steam_factor.lo = 0.05;
op3_hrsg1_superheater_steam_factor.up = 7;
op3_hrsg1_superheater_steam_factor.l = 0.94418;
op3_hrsg1_superheater_factor.lo = 0.05;
op3_hrsg1_superheater_factor.up = 7;
op3_hrsg1_superheater_factor.l = 0.83597;
op3_hrsg1_superheater_idle_conductance.lo = -35;
op3_hrsg1_superheater_idle_conductance.up = 35;
op3_hrsg1_superheater_idle_conductance.l = 0;
op3_hrsg1_superheater_conductance.lo = 0.004;
op3_hrsg1_superheater_conductance.up = 10;
op3_hrsg1_superheater_conductance.l = 0.19266;
op3_hrsg1_evaporator_heat.lo = 1;
op3_hrsg1_evaporator_heat.up = 500;
op3_hrsg1_evaporator_heat.l = 141.92;
op3_hrsg1_evaporator_hot_end_dt.lo = 75;
op3_hrsg1_evaporator_hot_end_dt.up = 300;
op3_hrsg1_evaporator_hot_end_dt.l = 240.38;
op3_hrsg1_evaporator_cold_end_dt.lo = 10;
op3_hrsg1_evaporator_cold_end_dt.up = 40;
op3_hrsg1_evaporator_cold_end_dt.l = 25;
op3_hrsg1_evaporator_mean_dt.lo = 32;
op3_hrsg1_evaporator_mean_dt.up = 130;
op3_hrsg1_evaporator_mean_dt.l = 95.16;
op3_hrsg1_evaporator_gas_factor.lo = 0.05;
op3_hrsg1_evaporator_gas_factor.up = 7;
op3_hrsg1_evaporator_gas_factor.l = 0.80775;
op3_hrsg1_evaporator_idle_conductance.lo = -35;
op3_hrsg1_evaporator_idle_conductance.up = 35;
op3_hrsg1_evaporator_idle_conductance.l = 0;
op3_hrsg1_evaporator_conductance.lo = 0.004;
op3_hrsg1_evaporator_conductance.up = 10;
op3_hrsg1_evaporator_conductance.l = 1.5095;
op3_hrsg1_economiser_heat.lo = 1;
op3_hrsg1_economiser_heat.up = 500;
op3_hrsg1_economiser_heat.l = 73.011;
op3_hrsg1_economiser_hot_end_dt.lo = 10;
op3_hrsg1_economiser_hot_end_dt.up = 40;
op3_hrsg1_economiser_hot_end_dt.l = 30;
op3_hrsg1_economiser_cold_end_dt.lo = 50;
op3_hrsg1_economiser_cold_end_dt.up = 250;
op3_hrsg1_economiser_cold_end_dt.l = 120.72;
op3_hrsg1_economiser_mean_dt.lo = 24;
op3_hrsg1_economiser_mean_dt.up = 115;
op3_hrsg1_economiser_mean_dt.l = 65.159;
op3_hrsg1_economiser_gas_factor.lo = 0.05;
op3_hrsg1_economiser_gas_factor.up = 7;
op3_hrsg1_economiser_gas_factor.l = 0.79131;
op3_hrsg1_economiser_idle_conductance.lo = -35;
op3_hrsg1_economiser_idle_conductance.up = 35;
op3_hrsg1_economiser_idle_conductance.l = 0;
op3_hrsg1_economiser_conductance.lo = 0.004;
op3_hrsg1_economiser_conductance.up = 10;
op3_hrsg1_economiser_conductance.l = 0.8622;
op3_hrsg1_delivered_flow.up = 180.152;
op3_hrsg1_delivered_flow.l = 81.794;
op3_hrsg1_delivered_heat.up = 684.5776;
op3_hrsg1_delivered_heat.l = 275.73;
op3_hrsg2_on.lo = 1;
op3_hrsg2_on.l = 1;
op3_burner2_on.up = 0;
op3_burner2_on.l = 0;
op3_burner2_fuel.up = 0.277083333333;
op3_burner2_fuel.l = 0;
op3_hrsg2_N2.lo = 6.51336886392;
op3_hrsg2_N2.up = 29.7791154767;
op3_hrsg2_N2.l = 11.724;
op3_hrsg2_O2.lo = 0.932449988825;
op3_hrsg2_O2.up = 5.14013356735;
op3_hrsg2_O2.l = 2.2277;
op3_hrsg2_H2O.lo = 0.611932728209;
op3_hrsg2_H2O.up = 4.69190828286;
op3_hrsg2_H2O.l = 1.5442;
op3_hrsg2_CO2.lo = 0.144969536432;
op3_hrsg2_CO2.up = 1.69063267305;
op3_hrsg2_CO2.l = 0.46988;
op3_hrsg2_gas_flow.lo = 8.20272111739;
op3_hrsg2_gas_flow.up = 41.30179;
op3_hrsg2_gas_flow.l = 15.966;
op3_hrsg2_fired_gas_temperature.lo = 634.48;
op3_hrsg2_fired_gas_temperature.up = 1100;
op3_hrsg2_fired_gas_temperature.l = 791.31;
op3_hrsg2_fired_gas_heat.lo = 84.0521039003;
op3_hrsg2_fired_gas_heat.up = 1084.01904019;
op3_hrsg2_fired_gas_heat.l = 247.11;
op3_hrsg2_hot_water_temperature.lo = 450;
op3_hrsg2_hot_water_temperature.up = 597;
op3_hrsg2_hot_water_temperature.l = 521.83;
op3_hrsg2_hot_water_enthalpy.lo = 0.74;
op3_hrsg2_hot_water_enthalpy.up = 1.38771703894;
op3_hrsg2_hot_water_enthalpy.l = 1.0768;
op3_hrsg2_steam_temperature.lo = 600;
op3_hrsg2_steam_temperature.up = 900;
op3_hrsg2_steam_temperature.l = 701.31;
op3_hrsg2_steam_enthalpy.lo = 2.6;
op3_hrsg2_steam_enthalpy.up = 3.8;
op3_hrsg2_steam_enthalpy.l = 3.267;
op3_hrsg2_water_flow.lo = 18.0152;
op3_hrsg2_water_flow.up = 180.152;
op3_hrsg2_water_flow.l = 56.374;
op3_hrsg2_feed_heat.lo = 1.981672;
op3_hrsg2_feed_heat.up = 50;
op3_hrsg2_feed_heat.l = 10.383;
op3_hrsg2_hot_water_heat.lo = 13.331248;
op3_hrsg2_hot_water_heat.up = 249.999999999;
op3_hrsg2_hot_water_heat.l = 60.704;
op3_hrsg2_vapour_heat.lo = 48.64104;
op3_hrsg2_vapour_heat.up = 508.02864;
op3_hrsg2_vapour_heat.l = 158.52;
op3_hrsg2_steam_heat.lo = 46.83952;
op3_hrsg2_steam_heat.up = 684.5776;
op3_hrsg2_steam_heat.l = 184.17;
op3_hrsg2_superheater_gas_temperature.lo = 575;
op3_hrsg2_superheater_gas_temperature.up = 868;
op3_hrsg2_superheater_gas_temperature.l = 742.54;
op3_hrsg2_superheater_gas_heat.lo = 68.7415310748;
op3_hrsg2_superheater_gas_heat.up = 751.929405416;
op3_hrsg2_superheater_gas_heat.l = 221.46;
op3_hrsg2_evaporator_gas_temperature.lo = 510;
op3_hrsg2_evaporator_gas_temperature.up = 637;
op3_hrsg2_evaporator_gas_temperature.l = 551.84;
op3_hrsg2_evaporator_gas_heat.lo = 52.2363806067;
op3_hrsg2_evaporator_gas_heat.up = 435.289923672;
op3_hrsg2_evaporator_gas_heat.l = 123.65;
op3_hrsg2_stack_gas_temperature.lo = 350;
op3_hrsg2_stack_gas_temperature.up = 600;
op3_hrsg2_stack_gas_temperature.l = 450.45;
op3_hrsg2_stack_gas_heat.lo = 12.5867457298;
op3_hrsg2_stack_gas_heat.up = 385.995807043;
op3_hrsg2_stack_gas_heat.l = 73.327;
op3_hrsg2_superheater_heat.lo = 1;
op3_hrsg2_superheater_heat.up = 500;
op3_hrsg2_superheater_heat.l = 25.65;
op3_hrsg2_superheater_hot_end_dt.lo = 30;
op3_hrsg2_superheater_hot_end_dt.up = 150;
op3_hrsg2_superheater_hot_end_dt.l = 90;
op3_hrsg2_superheater_cold_end_dt.lo = 75;
op3_hrsg2_superheater_cold_end_dt.up = 300;
op3_hrsg2_superheater_cold_end_dt.l = 215.71;
op3_hrsg2_superheater_mean_dt.lo = 49;
op3_hrsg2_superheater_mean_dt.up = 217;
op3_hrsg2_superheater_mean_dt.l = 143.81;
op3_hrsg2_superheater_gas_factor.lo = 0.05;
op3_hrsg2_superheater_gas_factor.up = 7;
op3_hrsg2_superheater_gas_factor.l = 0.70001;
op3_hrsg2_superheater_steam_factor.lo = 0.05;
op3_hrsg2_superheater_steam_factor.up = 7;
op3_hrsg2_superheater_steam_factor.l = 0.70523;
op3_hrsg2_superheater_factor.lo = 0.05;
op3_hrsg2_superheater_factor.up = 7;
op3_hrsg2_superheater_factor.l = 0.70048;
op3_hrsg2_superheater_idle_conductance.lo = -35;
op3_hrsg2_superheater_idle_conductance.up = 35;
op3_hrsg2_superheater_idle_conductance.l = 0;
op3_hrsg2_superheater_conductance.lo = 0.004;
op3_hrsg2_superheater_conductance.up = 10;
op3_hrsg2_superheater_conductance.l = 0.16143;
op3_hrsg2_evaporator_heat.lo = 1;
op3_hrsg2_evaporator_heat.up = 500;
op3_hrsg2_evaporator_heat.l = 97.816;
op3_hrsg2_evaporator_hot_end_dt.lo = 75;
op3_hrsg2_evaporator_hot_end_dt.up = 300;
op3_hrsg2_evaporator_hot_end_dt.l = 215.71;
op3_hrsg2_evaporator_cold_end_dt.lo = 10;
op3_hrsg2_evaporator_cold_end_dt.up = 40;
op3_hrsg2_evaporator_cold_end_dt.l = 25.01;
op3_hrsg2_evaporator_mean_dt.lo = 32;
op3_hrsg2_evaporator_mean_dt.up = 130;
op3_hrsg2_evaporator_mean_dt.l = 88.506;
op3_hrsg2_evaporator_gas_factor.lo = 0.05;
op3_hrsg2_evaporator_gas_factor.up = 7;
op3_hrsg2_evaporator_gas_factor.l = 0.69132;
op3_hrsg2_evaporator_idle_conductance.lo = -35;
op3_hrsg2_evaporator_idle_conductance.up = 35;
op3_hrsg2_evaporator_idle_conductance.l = 0;
op3_hrsg2_evaporator_conductance.lo = 0.004;
op3_hrsg2_evaporator_conductance.up = 10;
op3_hrsg2_evaporator_conductance.l = 1.2919;
op3_hrsg2_economiser_heat.lo = 1;
op3_hrsg2_economiser_heat.up = 500;
op3_hrsg2_economiser_heat.l = 50.321;
op3_hrsg2_economiser_hot_end_dt.lo = 10;
op3_hrsg2_economiser_hot_end_dt.up = 40;
op3_hrsg2_economiser_hot_end_dt.l = 30.01;
op3_hrsg2_economiser_cold_end_dt.lo = 50;
op3_hrsg2_economiser_cold_end_dt.up = 250;
op3_hrsg2_economiser_cold_end_dt.l = 134.37;
op3_hrsg2_economiser_mean_dt.lo = 24;
op3_hrsg2_economiser_mean_dt.up = 115;
op3_hrsg2_economiser_mean_dt.l = 69.617;
op3_hrsg2_economiser_gas_factor.lo = 0.05;
op3_hrsg2_economiser_gas_factor.up = 7;
op3_hrsg2_economiser_gas_factor.l = 0.68376;
op3_hrsg2_economiser_idle_conductance.lo = -35;
op3_hrsg2_economiser_idle_conductance.up = 35;
op3_hrsg2_economiser_idle_conductance.l = 0;
op3_hrsg2_economiser_conductance.lo = 0.004;
op3_hrsg2_economiser_conductance.up = 10;
op3_hrsg2_economiser_conductance.l = 0.74501;
op3_hrsg2_delivered_flow.up = 180.152;
op3_hrsg2_delivered_flow.l = 56.374;
op3_hrsg2_delivered_heat.up = 684.5776;
op3_hrsg2_delivered_heat.l = 184.17;
op3_injector_water_flow.up = 1.80152;
op3_injector_water_flow.l = 0;
op3_injector_steam_temperature.lo = 600;
op3_injector_steam_temperature.up = 900;
op3_injector_steam_temperature.l = 728.14;
op3_injector_steam_enthalpy.lo = 2.6;
op3_injector_steam_enthalpy.up = 3.8;
op3_injector_steam_enthalpy.l = 3.3316;
op3_injector_steam_heat.lo = 93.67904;
op3_injector_steam_heat.up = 684.5776;
op3_injector_steam_heat.l = 460.49;
op3_pinch_N2.l = 26.83;
op3_pinch_O2.l = 4.8327;
op3_pinch_H2O.l = 3.5191;
op3_pinch_CO2.l = 1.1847;
op3_pinch_water_enthalpy.lo = 0.74;
op3_pinch_water_enthalpy.up = 2;
op3_pinch_water_enthalpy.l = 1.1015;
op3_extraction_temperature.lo = 381.66;
op3_extraction_temperature.up = 393;
op3_extraction_temperature.l = 388;
op3_extraction_pressure.lo = 1;
op3_extraction_pressure.up = 2;
op3_extraction_pressure.l = 1.6788;
op3_extraction_liquid_enthalpy.lo = 0.4608678096;
op3_extraction_liquid_enthalpy.up = 0.5117609;
op3_extraction_liquid_enthalpy.l = 0.48917;
op3_extraction_evaporation_enthalpy.lo = 2.197790433;
op3_extraction_evaporation_enthalpy.up = 2.23147175625;
op3_extraction_evaporation_enthalpy.l = 2.2129;
op3_extraction_liquid_entropy.lo = 1.39924039312;
op3_extraction_liquid_entropy.up = 1.527533114;
op3_extraction_liquid_entropy.l = 1.4712;
op3_extraction_evaporation_entropy.lo = 5.59692375328;
op3_extraction_evaporation_entropy.up = 5.8523616374;
op3_extraction_evaporation_entropy.l = 5.7081;
op3_steam_entropy.lo = 5.5;
op3_steam_entropy.up = 7.5;
op3_steam_entropy.l = 6.9172;
op3_hp_turbine_isentropic_quality.lo = 0.75;
op3_hp_turbine_isentropic_quality.up = 1;
op3_hp_turbine_isentropic_quality.l = 0.95408;
op3_hp_turbine_isentropic_drop.lo = 0.05;
op3_hp_turbine_isentropic_drop.up = 1.3;
op3_hp_turbine_isentropic_drop.l = 0.73115;
op3_hp_turbine_quality.lo = 0.85;
op3_hp_turbine_quality.up = 1;
op3_hp_turbine_quality.l = 1;
op3_hp_turbine_outlet_enthalpy.lo = 2.15;
op3_hp_turbine_outlet_enthalpy.up = 2.72;
op3_hp_turbine_outlet_enthalpy.l = 2.7021;
op3_hp_turbine_flow_ratio.lo = 0.1;
op3_hp_turbine_flow_ratio.up = 2;
op3_hp_turbine_flow_ratio.l = 0.85043;
op3_hp_turbine_efficiency.lo = 0.5;
op3_hp_turbine_efficiency.up = 0.95;
op3_hp_turbine_efficiency.l = 0.79415;
op3_hp_turbine_drop.lo = 0.025;
op3_hp_turbine_drop.up = 1.1;
op3_hp_turbine_drop.l = 0.58064;
op3_hp_turbine_power.up = 150;
op3_hp_turbine_power.l = 80.256;
op3_extraction_onward_flow.lo = 18.0152;
op3_extraction_onward_flow.up = 180.152;
op3_extraction_onward_flow.l = 136.03;
op3_lp_turbine_isentropic_quality.lo = 0.75;
op3_lp_turbine_isentropic_quality.up = 1;
op3_lp_turbine_isentropic_quality.l = 0.86233;
op3_lp_turbine_isentropic_drop.lo = 0.05;
op3_lp_turbine_isentropic_drop.up = 1.3;
op3_lp_turbine_isentropic_drop.l = 0.4538;
op3_lp_turbine_quality.lo = 0.85;
op3_lp_turbine_quality.up = 1;
op3_lp_turbine_quality.l = 0.8907;
op3_lp_turbine_outlet_enthalpy.lo = 2.15;
op3_lp_turbine_outlet_enthalpy.up = 2.72;
op3_lp_turbine_outlet_enthalpy.l = 2.3164;
op3_lp_turbine_flow_ratio.lo = 0.1;
op3_lp_turbine_flow_ratio.up = 2;
op3_lp_turbine_flow_ratio.l = 0.85645;
op3_lp_turbine_efficiency.lo = 0.5;
op3_lp_turbine_efficiency.up = 0.95;
op3_lp_turbine_efficiency.l = 0.84422;
op3_lp_turbine_drop.lo = 0.025;
op3_lp_turbine_drop.up = 1.1;
op3_lp_turbine_drop.l = 0.38311;
op3_lp_turbine_power.up = 100;
op3_lp_turbine_power.l = 52.114;
op3_condenser_heat.lo = 20;
op3_condenser_heat.up = 500;
op3_condenser_heat.l = 298.45;
op3_fuel_heat.up = 3339.33483333;
op3_fuel_heat.l = 1015.5;
op4_condenser_temperature.lo = 300;
op4_condenser_temperature.up = 350;
op4_condenser_temperature.l = 315;
op4_condenser_pressure.lo = 0.04;
op4_condenser_pressure.up = 0.5;
op4_condenser_pressure.l = 0.085356;
op4_condenser_liquid_enthalpy.lo = 0.1163802;
op4_condenser_liquid_enthalpy.up = 0.3277252;
op4_condenser_liquid_enthalpy.l = 0.17966;
op4_condenser_evaporation_enthalpy.lo = 2.312636768;
op4_condenser_evaporation_enthalpy.up = 2.435061368;
op4_condenser_evaporation_enthalpy.l = 2.3989;
op4_condenser_liquid_entropy.lo = 0.398393202;
op4_condenser_liquid_entropy.up = 1.032259802;
op4_condenser_liquid_entropy.l = 0.59527;
op4_condenser_evaporation_entropy.lo = 6.62993732692;
op4_condenser_evaporation_entropy.up = 8.11887211842;
op4_condenser_evaporation_entropy.l = 7.6352;
op4_steam_flow.lo = 36.0304;
op4_steam_flow.up = 180.152;
op4_steam_flow.l = 120.84;
op4_pump_pressure.lo = 31.8744740712;
op4_pump_pressure.up = 110;
op4_pump_pressure.l = 38.662;
op4_pump_work.lo = 2.9;
op4_pump_work.up = 12;
op4_pump_work.l = 3.9516;
op4_pump_power.lo = 0.1;
op4_pump_power.up = 2.5;
op4_pump_power.l = 0.54886;
op4_pump_enthalpy.lo = 0.11;
op4_pump_enthalpy.up = 0.277543407789;
op4_pump_enthalpy.l = 0.18361;
op4_pump_temperature.lo = 300;
op4_pump_temperature.up = 350;
op4_pump_temperature.l = 315.94;
op4_drum_pressure.lo = 30;
op4_drum_pressure.up = 106;
op4_drum_pressure.l = 37.131;
op4_drum_temperature.lo = 500;
op4_drum_temperature.up = 600;
op4_drum_temperature.l = 518.87;
op4_drum_enthalpy.lo = 2.7;
op4_drum_enthalpy.up = 2.82;
op4_drum_enthalpy.l = 2.8129;
op4_gt_v943a_a_on.up = 0;
op4_gt_v943a_a_on.l = 0;
op4_gt_v943a_a_load.up = 1;
op4_gt_v943a_a_load.l = 0;
op4_gt_v943a_a_power.up = 254.7;
op4_gt_v943a_a_power.l = 0;
op4_gt_v943a_a_exhaust_heat.up = 402.078207663;
op4_gt_v943a_a_exhaust_heat.l = 0;
op4_gt_v943a_b_on.up = 0;
op4_gt_v943a_b_on.l = 0;
op4_gt_v943a_b_load.up = 1;
op4_gt_v943a_b_load.l = 0;
op4_gt_v943a_b_power.up = 254.7;
op4_gt_v943a_b_power.l = 0;
op4_gt_v943a_b_exhaust_heat.up = 402.078207663;
op4_gt_v943a_b_exhaust_heat.l = 0;
op4_gt_v943a_c_on.up = 0;
op4_gt_v943a_c_on.l = 0;
op4_gt_v943a_c_load.up = 1;
op4_gt_v943a_c_load.l = 0;
op4_gt_v943a_c_power.up = 254.7;
op4_gt_v943a_c_power.l = 0;
op4_gt_v943a_c_exhaust_heat.up = 402.078207663;
op4_gt_v943a_c_exhaust_heat.l = 0;
op4_gt_v942_a_on.lo = 1;
op4_gt_v942_a_on.l = 1;
op4_gt_v942_a_load.up = 1;
op4_gt_v942_a_load.l = 0.90918;
op4_gt_v942_a_power.up = 150.5;
op4_gt_v942_a_power.l = 142.57;
op4_gt_v942_a_exhaust_heat.up = 287.425921033;
op4_gt_v942_a_exhaust_heat.l = 265.36;
op4_gt_v942_b_on.lo = 1;
op4_gt_v942_b_on.l = 1;
op4_gt_v942_b_load.up = 1;
op4_gt_v942_b_load.l = 0.90918;
op4_gt_v942_b_power.up = 150.5;
op4_gt_v942_b_power.l = 142.57;
op4_gt_v942_b_exhaust_heat.up = 287.425921033;
op4_gt_v942_b_exhaust_heat.l = 265.36;
op4_hrsg1_on.lo = 1;
op4_hrsg1_on.l = 1;
op4_burner1_on.lo = 1;
op4_burner1_on.l = 1;
op4_burner1_fuel.up = 0.277083333333;
op4_burner1_fuel.l = 0;
op4_hrsg1_N2.lo = 6.51336886392;
op4_hrsg1_N2.up = 46.5501509815;
op4_hrsg1_N2.l = 12.2;
op4_hrsg1_O2.lo = 0.932449988825;
op4_hrsg1_O2.up = 7.91110187003;
op4_hrsg1_O2.l = 2.2739;
op4_hrsg1_H2O.lo = 0.611932728209;
op4_hrsg1_H2O.up = 7.01486425827;
op4_hrsg1_H2O.l = 1.6509;
op4_hrsg1_CO2.lo = 0.144969536432;
op4_hrsg1_CO2.up = 2.53495289017;
op4_hrsg1_CO2.l = 0.50972;
op4_hrsg1_gas_flow.lo = 8.20272111739;
op4_hrsg1_gas_flow.up = 64.01107;
op4_hrsg1_gas_flow.l = 16.635;
op4_hrsg1_fired_gas_temperature.lo = 634.48;
op4_hrsg1_fired_gas_temperature.up = 1100;
op4_hrsg1_fired_gas_temperature.l = 805.12;
op4_hrsg1_fired_gas_heat.lo = 84.0521039003;
op4_hrsg1_fired_gas_heat.up = 1677.10793641;
op4_hrsg1_fired_gas_heat.l = 265.36;
op4_hrsg1_hot_water_temperature.lo = 450;
op4_hrsg1_hot_water_temperature.up = 597;
op4_hrsg1_hot_water_temperature.l = 513.87;
op4_hrsg1_hot_water_enthalpy.lo = 0.74;
op4_hrsg1_hot_water_enthalpy.up = 1.38771703894;
op4_hrsg1_hot_water_enthalpy.l = 1.0377;
op4_hrsg1_steam_temperature.lo = 600;
op4_hrsg1_steam_temperature.up = 900;
op4_hrsg1_steam_temperature.l = 715.12;
op4_hrsg1_steam_enthalpy.lo = 2.6;
op4_hrsg1_steam_enthalpy.up = 3.8;
op4_hrsg1_steam_enthalpy.l = 3.3095;
op4_hrsg1_water_flow.lo = 18.0152;
op4_hrsg1_water_flow.up = 180.152;
op4_hrsg1_water_flow.l = 61.882;
op4_hrsg1_feed_heat.lo = 1.981672;
op4_hrsg1_feed_heat.up = 50;
op4_hrsg1_feed_heat.l = 11.362;
op4_hrsg1_hot_water_heat.lo = 13.331248;
op4_hrsg1_hot_water_heat.up = 249.999999999;
op4_hrsg1_hot_water_heat.l = 64.215;
op4_hrsg1_vapour_heat.lo = 48.64104;
op4_hrsg1_vapour_heat.up = 508.02864;
op4_hrsg1_vapour_heat.l = 174.07;
op4_hrsg1_steam_heat.lo = 46.83952;
op4_hrsg1_steam_heat.up = 684.5776;
op4_hrsg1_steam_heat.l = 204.8;
op4_hrsg1_superheater_gas_temperature.lo = 575;
op4_hrsg1_superheater_gas_temperature.up = 868;
op4_hrsg1_superheater_gas_temperature.l = 749.23;
op4_hrsg1_superheater_gas_heat.lo = 68.7415310748;
op4_hrsg1_superheater_gas_heat.up = 1163.41302184;
op4_hrsg1_superheater_gas_heat.l = 234.63;
op4_hrsg1_evaporator_gas_temperature.lo = 510;
op4_hrsg1_evaporator_gas_temperature.up = 637;
op4_hrsg1_evaporator_gas_temperature.l = 543.87;
op4_hrsg1_evaporator_gas_heat.lo = 52.2363806067;
op4_hrsg1_evaporator_gas_heat.up = 673.600179108;
op4_hrsg1_evaporator_gas_heat.l = 124.78;
op4_hrsg1_stack_gas_temperature.lo = 350;
op4_hrsg1_stack_gas_temperature.up = 600;
op4_hrsg1_stack_gas_temperature.l = 441.57;
op4_hrsg1_stack_gas_heat.lo = 12.5867457298;
op4_hrsg1_stack_gas_heat.up = 597.342453403;
op4_hrsg1_stack_gas_heat.l = 71.927;
op4_hrsg1_superheater_heat.lo = 1;
op4_hrsg1_superheater_heat.up = 500;
op4_hrsg1_superheater_heat.l = 30.73;
op4_hrsg1_superheater_hot_end_dt.lo = 30;
op4_hrsg1_superheater_hot_end_dt.up = 150;
op4_hrsg1_superheater_hot_end_dt.l = 90;
op4_hrsg1_superheater_cold_end_dt.lo = 75;
op4_hrsg1_superheater_cold_end_dt.up = 300;
op4_hrsg1_superheater_cold_end_dt.l = 230.36;
op4_hrsg1_superheater_mean_dt.lo = 49;
op4_hrsg1_superheater_mean_dt.up = 217;
op4_hrsg1_superheater_mean_dt.l = 149.35;
op4_hrsg1_superheater_gas_factor.lo = 0.05;
op4_hrsg1_superheater_gas_factor.up = 7;
op4_hrsg1_superheater_gas_factor.l = 0.72138;
op4_hrsg1_superheater_steam_factor.lo = 0.05;
op4_hrsg1_superheater_steam_factor.up = 7;
op4_hrsg1_superheater_steam_factor.l = 0.7587;
op4_hrsg1_superheater_factor.lo = 0.05;
op4_hrsg1_superheater_factor.up = 7;
op4_hrsg1_superheater_factor.l = 0.72462;
op4_hrsg1_superheater_idle_conductance.lo = -35;
op4_hrsg1_superheater_idle_conductance.up = 35;
op4_hrsg1_superheater_idle_conductance.l = 0;
op4_hrsg1_superheater_conductance.lo = 0.004;
op4_hrsg1_superheater_conductance.up = 10;
op4_hrsg1_superheater_conductance.l = 0.16699;
op4_hrsg1_evaporator_heat.lo = 1;
op4_hrsg1_evaporator_heat.up = 500;
op4_hrsg1_evaporator_heat.l = 109.85;
op4_hrsg1_evaporator_hot_end_dt.lo = 75;
op4_hrsg1_evaporator_hot_end_dt.up = 300;
op4_hrsg1_evaporator_hot_end_dt.l = 230.36;
op4_hrsg1_evaporator_cold_end_dt.lo = 10;
op4_hrsg1_evaporator_cold_end_dt.up = 40;
op4_hrsg1_evaporator_cold_end_dt.l = 25;
op4_hrsg1_evaporator_mean_dt.lo = 32;
op4_hrsg1_evaporator_mean_dt.up = 130;
op4_hrsg1_evaporator_mean_dt.l = 92.473;
op4_hrsg1_evaporator_gas_factor.lo = 0.05;
op4_hrsg1_evaporator_gas_factor.up = 7;
op4_hrsg1_evaporator_gas_factor.l = 0.70862;
op4_hrsg1_evaporator_idle_conductance.lo = -35;
op4_hrsg1_evaporator_idle_conductance.up = 35;
op4_hrsg1_evaporator_idle_conductance.l = 0;
op4_hrsg1_evaporator_conductance.lo = 0.004;
op4_hrsg1_evaporator_conductance.up = 10;
op4_hrsg1_evaporator_conductance.l = 1.3242;
op4_hrsg1_economiser_heat.lo = 1;
op4_hrsg1_economiser_heat.up = 500;
op4_hrsg1_economiser_heat.l = 52.853;
op4_hrsg1_economiser_hot_end_dt.lo = 10;
op4_hrsg1_economiser_hot_end_dt.up = 40;
op4_hrsg1_economiser_hot_end_dt.l = 30;
op4_hrsg1_economiser_cold_end_dt.lo = 50;
op4_hrsg1_economiser_cold_end_dt.up = 250;
op4_hrsg1_economiser_cold_end_dt.l = 125.63;
op4_hrsg1_economiser_mean_dt.lo = 24;
op4_hrsg1_economiser_mean_dt.up = 115;
op4_hrsg1_economiser_mean_dt.l = 66.774;
op4_hrsg1_economiser_gas_factor.lo = 0.05;
op4_hrsg1_economiser_gas_factor.up = 7;
op4_hrsg1_economiser_gas_factor.l = 0.69812;
op4_hrsg1_economiser_idle_conductance.lo = -35;
op4_hrsg1_economiser_idle_conductance.up = 35;
op4_hrsg1_economiser_idle_conductance.l = 0;
op4_hrsg1_economiser_conductance.lo = 0.004;
op4_hrsg1_economiser_conductance.up = 10;
op4_hrsg1_economiser_conductance.l = 0.76066;
op4_hrsg1_delivered_flow.up = 180.152;
op4_hrsg1_delivered_flow.l = 61.882;
op4_hrsg1_delivered_heat.up = 684.5776;
op4_hrsg1_delivered_heat.l = 204.8;
op4_hrsg2_on.lo = 1;
op4_hrsg2_on.l = 1;
op4_burner2_on.lo = 1;
op4_burner2_on.l = 1;
op4_burner2_fuel.up = 0.277083333333;
op4_burner2_fuel.l = 0;
op4_hrsg2_N2.lo = 6.51336886392;
op4_hrsg2_N2.up = 29.7791154767;
op4_hrsg2_N2.l = 12.2;
op4_hrsg2_O2.lo = 0.932449988825;
op4_hrsg2_O2.up = 5.14013356735;
op4_hrsg2_O2.l = 2.2739;
op4_hrsg2_H2O.lo = 0.611932728209;
op4_hrsg2_H2O.up = 4.69190828286;
op4_hrsg2_H2O.l = 1.6509;
op4_hrsg2_CO2.lo = 0.144969536432;
op4_hrsg2_CO2.up = 1.69063267305;
op4_hrsg2_CO2.l = 0.50972;
op4_hrsg2_gas_flow.lo = 8.20272111739;
op4_hrsg2_gas_flow.up = 41.30179;
op4_hrsg2_gas_flow.l = 16.635;
op4_hrsg2_fired_gas_temperature.lo = 634.48;
op4_hrsg2_fired_gas_temperature.up = 1100;
op4_hrsg2_fired_gas_temperature.l = 805.12;
op4_hrsg2_fired_gas_heat.lo = 84.0521039003;
op4_hrsg2_fired_gas_heat.up = 1084.01904019;
op4_hrsg2_fired_gas_heat.l = 265.36;
op4_hrsg2_hot_water_temperature.lo = 450;
op4_hrsg2_hot_water_temperature.up = 597;
op4_hrsg2_hot_water_temperature.l = 513.87;
op4_hrsg2_hot_water_enthalpy.lo = 0.74;
op4_hrsg2_hot_water_enthalpy.up = 1.38771703894;
op4_hrsg2_hot_water_enthalpy.l = 1.0377;
op4_hrsg2_steam_temperature.lo = 600;
op4_hrsg2_steam_temperature.up = 900;
op4_hrsg2_steam_temperature.l = 715.12;
op4_hrsg2_steam_enthalpy.lo = 2.6;
op4_hrsg2_steam_enthalpy.up = 3.8;
op4_hrsg2_steam_enthalpy.l = 3.3095;
op4_hrsg2_water_flow.lo = 18.0152;
op4_hrsg2_water_flow.up = 180.152;
op4_hrsg2_water_flow.l = 61.882;
op4_hrsg2_feed_heat.lo = 1.981672;
op4_hrsg2_feed_heat.up = 50;
op4_hrsg2_feed_heat.l = 11.362;
op4_hrsg2_hot_water_heat.lo = 13.331248;
op4_hrsg2_hot_water_heat.up = 249.999999999;
op4_hrsg2_hot_water_heat.l = 64.215;
op4_hrsg2_vapour_heat.lo = 48.64104;
op4_hrsg2_vapour_heat.up = 508.02864;
op4_hrsg2_vapour_heat.l = 174.07;
op4_hrsg2_steam_heat.lo = 46.83952;
op4_hrsg2_steam_heat.up = 684.5776;
op4_hrsg2_steam_heat.l = 204.8;
op4_hrsg2_superheater_gas_temperature.lo = 575;
op4_hrsg2_superheater_gas_temperature.up = 868;
op4_hrsg2_superheater_gas_temperature.l = 749.23;
op4_hrsg2_superheater_gas_heat.lo = 68.7415310748;
op4_hrsg2_superheater_gas_heat.up = 751.929405416;
op4_hrsg2_superheater_gas_heat.l = 234.63;
op4_hrsg2_evaporator_gas_temperature.lo = 510;
op4_hrsg2_evaporator_gas_temperature.up = 637;
op4_hrsg2_evaporator_gas_temperature.l = 543.87;
op4_hrsg2_evaporator_gas_heat.lo = 52.2363806067;
op4_hrsg2_evaporator_gas_heat.up = 435.289923672;
op4_hrsg2_evaporator_gas_heat.l = 124.78;
op4_hrsg2_stack_gas_temperature.lo = 350;
op4_hrsg2_stack_gas_temperature.up = 600;
op4_hrsg2_stack_gas_temperature.l = 441.57;
op4_hrsg2_stack_gas_heat.lo = 12.5867457298;
op4_hrsg2_stack_gas_heat.up = 385.995807043;
op4_hrsg2_stack_gas_heat.l = 71.927;
op4_hrsg2_superheater_heat.lo = 1;
op4_hrsg2_superheater_heat.up = 500;
op4_hrsg2_superheater_heat.l = 30.73;
op4_hrsg2_superheater_hot_end_dt.lo = 30;
op4_hrsg2_superheater_hot_end_dt.up = 150;
op4_hrsg2_superheater_hot_end_dt.l = 90;
op4_hrsg2_superheater_cold_end_dt.lo = 75;
op4_hrsg2_superheater_cold_end_dt.up = 300;
op4_hrsg2_superheater_cold_end_dt.l = 230.36;
op4_hrsg2_superheater_mean_dt.lo = 49;
op4_hrsg2_superheater_mean_dt.up = 217;
op4_hrsg2_superheater_mean_dt.l = 149.35;
op4_hrsg2_superheater_gas_factor.lo = 0.05;
op4_hrsg2_superheater_gas_factor.up = 7;
op4_hrsg2_superheater_gas_factor.l = 0.72138;
op4_hrsg2_superheater_steam_factor.lo = 0.05;
op4_hrsg2_superheater_steam_factor.up = 7;
op4_hrsg2_superheater_steam_factor.l = 0.7587;
op4_hrsg2_superheater_factor.lo = 0.05;
op4_hrsg2_superheater_factor.up = 7;
op4_hrsg2_superheater_factor.l = 0.72462;
op4_hrsg2_superheater_idle_conductance.lo = -35;
op4_hrsg2_superheater_idle_conductance.up = 35;
op4_hrsg2_superheater_idle_conductance.l = 0;
op4_hrsg2_superheater_conductance.lo = 0.004;
op4_hrsg2_superheater_conductance.up = 10;
op4_hrsg2_superheater_conductance.l = 0.16699;
op4_hrsg2_evaporator_heat.lo = 1;
op4_hrsg2_evaporator_heat.up = 500;
op4_hrsg2_evaporator_heat.l = 109.85;
op4_hrsg2_evaporator_hot_end_dt.lo = 75;
op4_hrsg2_evaporator_hot_end_dt.up = 300;
op4_hrsg2_evaporator_hot_end_dt.l = 230.36;
op4_hrsg2_evaporator_cold_end_dt.lo = 10;
op4_hrsg2_evaporator_cold_end_dt.up = 40;
op4_hrsg2_evaporator_cold_end_dt.l = 25;
op4_hrsg2_evaporator_mean_dt.lo = 32;
op4_hrsg2_evaporator_mean_dt.up = 130;
op4_hrsg2_evaporator_mean_dt.l = 92.473;
op4_hrsg2_evaporator_gas_factor.lo = 0.05;
op4_hrsg2_evaporator_gas_factor.up = 7;
op4_hrsg2_evaporator_gas_factor.l = 0.70862;
op4_hrsg2_evaporator_idle_conductance.lo = -35;
op4_hrsg2_evaporator_idle_conductance.up = 35;
op4_hrsg2_evaporator_idle_conductance.l = 0;
op4_hrsg2_evaporator_conductance.lo = 0.004;
op4_hrsg2_evaporator_conductance.up = 10;
op4_hrsg2_evaporator_conductance.l = 1.3242;
op4_hrsg2_economiser_heat.lo = 1;
op4_hrsg2_economiser_heat.up = 500;
op4_hrsg2_economiser_heat.l = 52.853;
op4_hrsg2_economiser_hot_end_dt.lo = 10;
op4_hrsg2_economiser_hot_end_dt.up = 40;
op4_hrsg2_economiser_hot_end_dt.l = 30;
op4_hrsg2_economiser_cold_end_dt.lo = 50;
op4_hrsg2_economiser_cold_end_dt.up = 250;
op4_hrsg2_economiser_cold_end_dt.l = 125.63;
op4_hrsg2_economiser_mean_dt.lo = 24;
op4_hrsg2_economiser_mean_dt.up = 115;
op4_hrsg2_economiser_mean_dt.l = 66.774;
op4_hrsg2_economiser_gas_factor.lo = 0.05;
op4_hrsg2_economiser_gas_factor.up = 7;
op4_hrsg2_economiser_gas_factor.l = 0.69812;
op4_hrsg2_economiser_idle_conductance.lo = -35;
op4_hrsg2_economiser_idle_conductance.up = 35;
op4_hrsg2_economiser_idle_conductance.l = 0;
op4_hrsg2_economiser_conductance.lo = 0.004;
op4_hrsg2_economiser_conductance.up = 10;
op4_hrsg2_economiser_conductance.l = 0.76066;
op4_hrsg2_delivered_flow.up = 180.152;
op4_hrsg2_delivered_flow.l = 61.882;
op4_hrsg2_delivered_heat.up = 684.5776;
op4_hrsg2_delivered_heat.l = 204.8;
op4_injector_water_flow.up = 1.80152;
op4_injector_water_flow.l = 0;
op4_injector_steam_temperature.lo = 600;
op4_injector_steam_temperature.up = 900;
op4_injector_steam_temperature.l = 715.62;
op4_injector_steam_enthalpy.lo = 2.6;
op4_injector_steam_enthalpy.up = 3.8;
op4_injector_steam_enthalpy.l = 3.3107;
op4_injector_steam_heat.lo = 93.67904;
op4_injector_steam_heat.up = 684.5776;
op4_injector_steam_heat.l = 400.06;
op4_pinch_N2.l = 24.401;
op4_pinch_O2.l = 4.5477;
op4_pinch_H2O.l = 3.3018;
op4_pinch_CO2.l = 1.0194;
op4_pinch_water_enthalpy.lo = 0.74;
op4_pinch_water_enthalpy.up = 2;
op4_pinch_water_enthalpy.l = 1.062;
op4_extraction_temperature.lo = 381.66;
op4_extraction_temperature.up = 393;
op4_extraction_temperature.l = 388;
op4_extraction_pressure.lo = 1;
op4_extraction_pressure.up = 2;
op4_extraction_pressure.l = 1.6788;
op4_extraction_liquid_enthalpy.lo = 0.4608678096;
op4_extraction_liquid_enthalpy.up = 0.5117609;
op4_extraction_liquid_enthalpy.l = 0.48917;
op4_extraction_evaporation_enthalpy.lo = 2.197790433;
op4_extraction_evaporation_enthalpy.up = 2.23147175625;
op4_extraction_evaporation_enthalpy.l = 2.2129;
op4_extraction_liquid_entropy.lo = 1.39924039312;
op4_extraction_liquid_entropy.up = 1.527533114;
op4_extraction_liquid_entropy.l = 1.4712;
op4_extraction_evaporation_entropy.lo = 5.59692375328;
op4_extraction_evaporation_entropy.up = 5.8523616374;
op4_extraction_evaporation_entropy.l = 5.7081;
op4_steam_entropy.lo = 5.5;
op4_steam_entropy.up = 7.5;
op4_steam_entropy.l = 6.9445;
op4_hp_turbine_isentropic_quality.lo = 0.75;
op4_hp_turbine_isentropic_quality.up = 1;
op4_hp_turbine_isentropic_quality.l = 0.95887;
op4_hp_turbine_isentropic_drop.lo = 0.05;
op4_hp_turbine_isentropic_drop.up = 1.3;
op4_hp_turbine_isentropic_drop.l = 0.69965;
op4_hp_turbine_quality.lo = 0.85;
op4_hp_turbine_quality.up = 1;
op4_hp_turbine_quality.l = 1;
op4_hp_turbine_outlet_enthalpy.lo = 2.15;
op4_hp_turbine_outlet_enthalpy.up = 2.72;
op4_hp_turbine_outlet_enthalpy.l = 2.7021;
op4_hp_turbine_flow_ratio.lo = 0.1;
op4_hp_turbine_flow_ratio.up = 2;
op4_hp_turbine_flow_ratio.l = 0.74349;
op4_hp_turbine_efficiency.lo = 0.5;
op4_hp_turbine_efficiency.up = 0.95;
op4_hp_turbine_efficiency.l = 0.78449;
op4_hp_turbine_drop.lo = 0.025;
op4_hp_turbine_drop.up = 1.1;
op4_hp_turbine_drop.l = 0.54887;
op4_hp_turbine_power.up = 150;
op4_hp_turbine_power.l = 66.325;
op4_extraction_onward_flow.lo = 18.0152;
op4_extraction_onward_flow.up = 180.152;
op4_extraction_onward_flow.l = 118.43;
op4_lp_turbine_isentropic_quality.lo = 0.75;
op4_lp_turbine_isentropic_quality.up = 1;
op4_lp_turbine_isentropic_quality.l = 0.86233;
op4_lp_turbine_isentropic_drop.lo = 0.05;
op4_lp_turbine_isentropic_drop.up = 1.3;
op4_lp_turbine_isentropic_drop.l = 0.4538;
op4_lp_turbine_quality.lo = 0.85;
op4_lp_turbine_quality.up = 1;
op4_lp_turbine_quality.l = 0.8907;
op4_lp_turbine_outlet_enthalpy.lo = 2.15;
op4_lp_turbine_outlet_enthalpy.up = 2.72;
op4_lp_turbine_outlet_enthalpy.l = 2.3164;
op4_lp_turbine_flow_ratio.lo = 0.1;
op4_lp_turbine_flow_ratio.up = 2;
op4_lp_turbine_flow_ratio.l = 0.74564;
op4_lp_turbine_efficiency.lo = 0.5;
op4_lp_turbine_efficiency.up = 0.95;
op4_lp_turbine_efficiency.l = 0.83377;
op4_lp_turbine_drop.lo = 0.025;
op4_lp_turbine_drop.up = 1.1;
op4_lp_turbine_drop.l = 0.37836;
op4_lp_turbine_power.up = 100;
op4_lp_turbine_power.l = 44.809;
op4_condenser_heat.lo = 20;
op4_condenser_heat.up = 500;
op4_condenser_heat.l = 261.89;
op4_fuel_heat.up = 3339.33483333;
op4_fuel_heat.l = 852.83;
plant_gt_v943a_a_built.lo = 1;
plant_gt_v943a_a_built.l = 1;
plant_gt_v943a_b_built.lo = 1;
plant_gt_v943a_b_built.l = 1;
plant_gt_v943a_c_built.up = 0;
plant_gt_v943a_c_built.l = 0;
plant_gt_v942_a_built.lo = 1;
plant_gt_v942_a_built.l = 1;
plant_gt_v942_b_built.lo = 1;
plant_gt_v942_b_built.l = 1;
plant_burner1_built.lo = 1;
plant_burner1_built.l = 1;
plant_burner2_built.lo = 1;
plant_burner2_built.l = 1;
plant_equipment_cost.up = 100000;
plant_equipment_cost.l = 181.32;
plant_fuel_cost.up = 100000;
plant_fuel_cost.l = 130.04;
Model m / all /;
Solve m using MINLP minimizing objvar;
