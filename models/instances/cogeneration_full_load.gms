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
   op1_fuel_heat, plant_equipment_cost, plant_fuel_cost, objvar;
Positive Variables op1_gt_v943a_a_load, op1_gt_v943a_a_power, op1_gt_v943a_a_exhaust_heat, op1_gt_v943a_b_load, 
   op1_gt_v943a_b_power, op1_gt_v943a_b_exhaust_heat, op1_gt_v943a_c_load, op1_gt_v943a_c_power, op1_gt_v943a_c_exhaust_heat, 
   op1_gt_v942_a_load, op1_gt_v942_a_power, op1_gt_v942_a_exhaust_heat, op1_gt_v942_b_load, op1_gt_v942_b_power, 
   op1_gt_v942_b_exhaust_heat, op1_burner1_fuel, op1_hrsg1_delivered_flow, op1_hrsg1_delivered_heat, 
   op1_burner2_fuel, op1_hrsg2_delivered_flow, op1_hrsg2_delivered_heat, op1_injector_water_flow, op1_pinch_N2, 
   op1_pinch_O2, op1_pinch_H2O, op1_pinch_CO2, op1_hp_turbine_power, op1_lp_turbine_power, op1_fuel_heat, 
   plant_equipment_cost, plant_fuel_cost;
Binary Variables op1_gt_v943a_a_on, op1_gt_v943a_b_on, op1_gt_v943a_c_on, op1_gt_v942_a_on, op1_gt_v942_b_on, 
   op1_hrsg1_on, op1_burner1_on, op1_hrsg2_on, op1_burner2_on;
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
   op1_condenser_transfer, op1_power_demand, op1_fuel_heat_def, plant_equipment_cost_def, plant_fuel_cost_def, 
   objdef;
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
plant_equipment_cost_def.. -41.079849*op1_gt_v943a_a_on - 41.079849*op1_gt_v943a_b_on - 41.079849*op1_gt_v943a_c_on
    - 24.859829*op1_gt_v942_a_on - 24.859829*op1_gt_v942_b_on - 0.1215110132283616*op1_condenser_area
    - op1_burner1_on*(0.0089258878071268*(28.0144*op1_hrsg1_N2 + 31.9988*op1_hrsg1_O2 + 18.0152*op1_hrsg1_H2O
    + 44.0098*op1_hrsg1_CO2)) - op1_hrsg1_on*(0.291864083959575*(op1_hrsg1_superheater_area*(0.004*op1_drum_pressure
    + 0.9) + op1_hrsg1_economiser_area*(0.004*op1_pump_pressure + 0.9)) + 1.30215081627365*((0.01*(0.89303043438*
   exp((5.49219866)/(0.1*op1_drum_pressure + 1.14393006) - 4.24290219)*(op1_drum_pressure)**(0.7)*(0.12732395447350794*op1_hrsg1_water_flow
   ) + 0.0041737047*sqr(exp((5.49219866)/(0.1*op1_drum_pressure + 1.14393006) - 4.24290219)*(op1_drum_pressure
   )**(0.7)*(0.12732395447350794*op1_hrsg1_water_flow)) + 0.24153117))*(1.47*(0.03679745*op1_drum_pressure
    + 1.39803942) + 1.62) + 0.112057*op1_hrsg1_evaporator_area*(0.004*op1_drum_pressure + 0.9))) - op1_burner2_on*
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
plant_fuel_cost_def.. -0.1152*op1_fuel_heat + plant_fuel_cost =E= 0;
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
op1_steam_flow.l = 168.63;
op1_pump_pressure.lo = 31.8744740712;
op1_pump_pressure.up = 110;
op1_pump_pressure.l = 52;
op1_pump_work.lo = 2.9;
op1_pump_work.up = 12;
op1_pump_work.l = 5.3179;
op1_pump_power.lo = 0.1;
op1_pump_power.up = 2.5;
op1_pump_power.l = 1.0308;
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
op1_gt_v943a_a_on.l = 1;
op1_gt_v943a_a_load.up = 1;
op1_gt_v943a_a_load.l = 0.54785;
op1_gt_v943a_a_power.up = 254.7;
op1_gt_v943a_a_power.l = 196.46;
op1_gt_v943a_a_exhaust_heat.up = 402.078207663;
op1_gt_v943a_a_exhaust_heat.l = 261.62;
op1_gt_v943a_b_on.l = 1;
op1_gt_v943a_b_load.up = 1;
op1_gt_v943a_b_load.l = 0.54785;
op1_gt_v943a_b_power.up = 254.7;
op1_gt_v943a_b_power.l = 196.46;
op1_gt_v943a_b_exhaust_heat.up = 402.078207663;
op1_gt_v943a_b_exhaust_heat.l = 261.62;
op1_gt_v943a_c_on.l = 1;
op1_gt_v943a_c_load.up = 1;
op1_gt_v943a_c_load.l = 0.54785;
op1_gt_v943a_c_power.up = 254.7;
op1_gt_v943a_c_power.l = 196.46;
op1_gt_v943a_c_exhaust_heat.up = 402.078207663;
op1_gt_v943a_c_exhaust_heat.l = 261.62;
op1_gt_v942_a_on.l = 0;
op1_gt_v942_a_load.up = 1;
op1_gt_v942_a_load.l = 0;
op1_gt_v942_a_power.up = 150.5;
op1_gt_v942_a_power.l = 0;
op1_gt_v942_a_exhaust_heat.up = 287.425921033;
op1_gt_v942_a_exhaust_heat.l = 0;
op1_gt_v942_b_on.l = 0;
op1_gt_v942_b_load.up = 1;
op1_gt_v942_b_load.l = 0;
op1_gt_v942_b_power.up = 150.5;
op1_gt_v942_b_power.l = 0;
op1_gt_v942_b_exhaust_heat.up = 287.425921033;
op1_gt_v942_b_exhaust_heat.l = 0;
op1_hrsg1_on.l = 1;
op1_burner1_on.l = 0;
op1_burner1_fuel.up = 0.277083333333;
op1_burner1_fuel.l = 0;
op1_hrsg1_N2.lo = 6.51336886392;
op1_hrsg1_N2.up = 46.5501509815;
op1_hrsg1_N2.l = 25.701;
op1_hrsg1_O2.lo = 0.932449988825;
op1_hrsg1_O2.up = 7.91110187003;
op1_hrsg1_O2.l = 4.7408;
op1_hrsg1_H2O.lo = 0.611932728209;
op1_hrsg1_H2O.up = 7.01486425827;
op1_hrsg1_H2O.l = 3.0273;
op1_hrsg1_CO2.lo = 0.144969536432;
op1_hrsg1_CO2.up = 2.53495289017;
op1_hrsg1_CO2.l = 1.0869;
op1_hrsg1_gas_flow.lo = 8.20272111739;
op1_hrsg1_gas_flow.up = 64.01107;
op1_hrsg1_gas_flow.l = 34.556;
op1_hrsg1_fired_gas_temperature.lo = 634.48;
op1_hrsg1_fired_gas_temperature.up = 1100;
op1_hrsg1_fired_gas_temperature.l = 781.62;
op1_hrsg1_fired_gas_heat.lo = 84.0521039003;
op1_hrsg1_fired_gas_heat.up = 1677.10793641;
op1_hrsg1_fired_gas_heat.l = 523.24;
op1_hrsg1_hot_water_temperature.lo = 450;
op1_hrsg1_hot_water_temperature.up = 597;
op1_hrsg1_hot_water_temperature.l = 531.78;
op1_hrsg1_hot_water_enthalpy.lo = 0.74;
op1_hrsg1_hot_water_enthalpy.up = 1.38771703894;
op1_hrsg1_hot_water_enthalpy.l = 1.1267;
op1_hrsg1_steam_temperature.lo = 600;
op1_hrsg1_steam_temperature.up = 900;
op1_hrsg1_steam_temperature.l = 691.62;
op1_hrsg1_steam_enthalpy.lo = 2.6;
op1_hrsg1_steam_enthalpy.up = 3.8;
op1_hrsg1_steam_enthalpy.l = 3.2294;
op1_hrsg1_water_flow.lo = 18.0152;
op1_hrsg1_water_flow.up = 180.152;
op1_hrsg1_water_flow.l = 116.54;
op1_hrsg1_feed_heat.lo = 1.981672;
op1_hrsg1_feed_heat.up = 50;
op1_hrsg1_feed_heat.l = 21.558;
op1_hrsg1_hot_water_heat.lo = 13.331248;
op1_hrsg1_hot_water_heat.up = 249.999999999;
op1_hrsg1_hot_water_heat.l = 131.31;
op1_hrsg1_vapour_heat.lo = 48.64104;
op1_hrsg1_vapour_heat.up = 508.02864;
op1_hrsg1_vapour_heat.l = 327.4;
op1_hrsg1_steam_heat.lo = 46.83952;
op1_hrsg1_steam_heat.up = 684.5776;
op1_hrsg1_steam_heat.l = 376.35;
op1_hrsg1_superheater_gas_temperature.lo = 575;
op1_hrsg1_superheater_gas_temperature.up = 868;
op1_hrsg1_superheater_gas_temperature.l = 738.51;
op1_hrsg1_superheater_gas_heat.lo = 68.7415310748;
op1_hrsg1_superheater_gas_heat.up = 1163.41302184;
op1_hrsg1_superheater_gas_heat.l = 474.29;
op1_hrsg1_evaporator_gas_temperature.lo = 510;
op1_hrsg1_evaporator_gas_temperature.up = 637;
op1_hrsg1_evaporator_gas_temperature.l = 561.79;
op1_hrsg1_evaporator_gas_heat.lo = 52.2363806067;
op1_hrsg1_evaporator_gas_heat.up = 673.600179108;
op1_hrsg1_evaporator_gas_heat.l = 278.2;
op1_hrsg1_stack_gas_temperature.lo = 390;
op1_hrsg1_stack_gas_temperature.up = 600;
op1_hrsg1_stack_gas_temperature.l = 459.73;
op1_hrsg1_stack_gas_heat.lo = 22.3756895077;
op1_hrsg1_stack_gas_heat.up = 597.342453403;
op1_hrsg1_stack_gas_heat.l = 168.44;
op1_hrsg1_superheater_heat.lo = 1;
op1_hrsg1_superheater_heat.up = 500;
op1_hrsg1_superheater_heat.l = 48.95;
op1_hrsg1_superheater_hot_end_dt.lo = 30;
op1_hrsg1_superheater_hot_end_dt.up = 150;
op1_hrsg1_superheater_hot_end_dt.l = 90;
op1_hrsg1_superheater_cold_end_dt.lo = 75;
op1_hrsg1_superheater_cold_end_dt.up = 300;
op1_hrsg1_superheater_cold_end_dt.l = 201.73;
op1_hrsg1_superheater_mean_dt.lo = 49;
op1_hrsg1_superheater_mean_dt.up = 217;
op1_hrsg1_superheater_mean_dt.l = 138.43;
op1_hrsg1_superheater_area.lo = 0.1;
op1_hrsg1_superheater_area.up = 10;
op1_hrsg1_superheater_area.l = 7.858;
op1_hrsg1_evaporator_heat.lo = 1;
op1_hrsg1_evaporator_heat.up = 500;
op1_hrsg1_evaporator_heat.l = 196.09;
op1_hrsg1_evaporator_hot_end_dt.lo = 75;
op1_hrsg1_evaporator_hot_end_dt.up = 300;
op1_hrsg1_evaporator_hot_end_dt.l = 201.73;
op1_hrsg1_evaporator_cold_end_dt.lo = 10;
op1_hrsg1_evaporator_cold_end_dt.up = 40;
op1_hrsg1_evaporator_cold_end_dt.l = 25.01;
op1_hrsg1_evaporator_mean_dt.lo = 32;
op1_hrsg1_evaporator_mean_dt.up = 130;
op1_hrsg1_evaporator_mean_dt.l = 84.65;
op1_hrsg1_evaporator_area.lo = 1;
op1_hrsg1_evaporator_area.up = 100;
op1_hrsg1_evaporator_area.l = 51.477;
op1_hrsg1_economiser_heat.lo = 1;
op1_hrsg1_economiser_heat.up = 500;
op1_hrsg1_economiser_heat.l = 109.75;
op1_hrsg1_economiser_hot_end_dt.lo = 10;
op1_hrsg1_economiser_hot_end_dt.up = 40;
op1_hrsg1_economiser_hot_end_dt.l = 30.01;
op1_hrsg1_economiser_cold_end_dt.lo = 50;
op1_hrsg1_economiser_cold_end_dt.up = 250;
op1_hrsg1_economiser_cold_end_dt.l = 143.46;
op1_hrsg1_economiser_mean_dt.lo = 24;
op1_hrsg1_economiser_mean_dt.up = 115;
op1_hrsg1_economiser_mean_dt.l = 72.514;
op1_hrsg1_economiser_area.lo = 0.5;
op1_hrsg1_economiser_area.up = 50;
op1_hrsg1_economiser_area.l = 33.633;
op1_hrsg1_delivered_flow.up = 180.152;
op1_hrsg1_delivered_flow.l = 116.54;
op1_hrsg1_delivered_heat.up = 684.5776;
op1_hrsg1_delivered_heat.l = 376.35;
op1_hrsg2_on.l = 1;
op1_burner2_on.l = 0;
op1_burner2_fuel.up = 0.277083333333;
op1_burner2_fuel.l = 0;
op1_hrsg2_N2.lo = 6.51336886392;
op1_hrsg2_N2.up = 29.7791154767;
op1_hrsg2_N2.l = 12.851;
op1_hrsg2_O2.lo = 0.932449988825;
op1_hrsg2_O2.up = 5.14013356735;
op1_hrsg2_O2.l = 2.3704;
op1_hrsg2_H2O.lo = 0.611932728209;
op1_hrsg2_H2O.up = 4.69190828286;
op1_hrsg2_H2O.l = 1.5137;
op1_hrsg2_CO2.lo = 0.144969536432;
op1_hrsg2_CO2.up = 1.69063267305;
op1_hrsg2_CO2.l = 0.54345;
op1_hrsg2_gas_flow.lo = 8.20272111739;
op1_hrsg2_gas_flow.up = 41.30179;
op1_hrsg2_gas_flow.l = 17.279;
op1_hrsg2_fired_gas_temperature.lo = 634.48;
op1_hrsg2_fired_gas_temperature.up = 1100;
op1_hrsg2_fired_gas_temperature.l = 781.6;
op1_hrsg2_fired_gas_heat.lo = 84.0521039003;
op1_hrsg2_fired_gas_heat.up = 1084.01904019;
op1_hrsg2_fired_gas_heat.l = 261.62;
op1_hrsg2_hot_water_temperature.lo = 450;
op1_hrsg2_hot_water_temperature.up = 597;
op1_hrsg2_hot_water_temperature.l = 531.78;
op1_hrsg2_hot_water_enthalpy.lo = 0.74;
op1_hrsg2_hot_water_enthalpy.up = 1.38771703894;
op1_hrsg2_hot_water_enthalpy.l = 1.1267;
op1_hrsg2_steam_temperature.lo = 600;
op1_hrsg2_steam_temperature.up = 900;
op1_hrsg2_steam_temperature.l = 691.6;
op1_hrsg2_steam_enthalpy.lo = 2.6;
op1_hrsg2_steam_enthalpy.up = 3.8;
op1_hrsg2_steam_enthalpy.l = 3.2293;
op1_hrsg2_water_flow.lo = 18.0152;
op1_hrsg2_water_flow.up = 180.152;
op1_hrsg2_water_flow.l = 58.27;
op1_hrsg2_feed_heat.lo = 1.981672;
op1_hrsg2_feed_heat.up = 50;
op1_hrsg2_feed_heat.l = 10.779;
op1_hrsg2_hot_water_heat.lo = 13.331248;
op1_hrsg2_hot_water_heat.up = 249.999999999;
op1_hrsg2_hot_water_heat.l = 65.653;
op1_hrsg2_vapour_heat.lo = 48.64104;
op1_hrsg2_vapour_heat.up = 508.02864;
op1_hrsg2_vapour_heat.l = 163.7;
op1_hrsg2_steam_heat.lo = 46.83952;
op1_hrsg2_steam_heat.up = 684.5776;
op1_hrsg2_steam_heat.l = 188.17;
op1_hrsg2_superheater_gas_temperature.lo = 575;
op1_hrsg2_superheater_gas_temperature.up = 868;
op1_hrsg2_superheater_gas_temperature.l = 738.5;
op1_hrsg2_superheater_gas_heat.lo = 68.7415310748;
op1_hrsg2_superheater_gas_heat.up = 751.929405416;
op1_hrsg2_superheater_gas_heat.l = 237.15;
op1_hrsg2_evaporator_gas_temperature.lo = 510;
op1_hrsg2_evaporator_gas_temperature.up = 637;
op1_hrsg2_evaporator_gas_temperature.l = 561.78;
op1_hrsg2_evaporator_gas_heat.lo = 52.2363806067;
op1_hrsg2_evaporator_gas_heat.up = 435.289923672;
op1_hrsg2_evaporator_gas_heat.l = 139.1;
op1_hrsg2_stack_gas_temperature.lo = 390;
op1_hrsg2_stack_gas_temperature.up = 600;
op1_hrsg2_stack_gas_temperature.l = 459.73;
op1_hrsg2_stack_gas_heat.lo = 22.3756895077;
op1_hrsg2_stack_gas_heat.up = 385.995807043;
op1_hrsg2_stack_gas_heat.l = 84.224;
op1_hrsg2_superheater_heat.lo = 1;
op1_hrsg2_superheater_heat.up = 500;
op1_hrsg2_superheater_heat.l = 24.47;
op1_hrsg2_superheater_hot_end_dt.lo = 30;
op1_hrsg2_superheater_hot_end_dt.up = 150;
op1_hrsg2_superheater_hot_end_dt.l = 90;
op1_hrsg2_superheater_cold_end_dt.lo = 75;
op1_hrsg2_superheater_cold_end_dt.up = 300;
op1_hrsg2_superheater_cold_end_dt.l = 201.72;
op1_hrsg2_superheater_mean_dt.lo = 49;
op1_hrsg2_superheater_mean_dt.up = 217;
op1_hrsg2_superheater_mean_dt.l = 138.43;
op1_hrsg2_superheater_area.lo = 0.1;
op1_hrsg2_superheater_area.up = 10;
op1_hrsg2_superheater_area.l = 3.9282;
op1_hrsg2_evaporator_heat.lo = 1;
op1_hrsg2_evaporator_heat.up = 500;
op1_hrsg2_evaporator_heat.l = 98.047;
op1_hrsg2_evaporator_hot_end_dt.lo = 75;
op1_hrsg2_evaporator_hot_end_dt.up = 300;
op1_hrsg2_evaporator_hot_end_dt.l = 201.72;
op1_hrsg2_evaporator_cold_end_dt.lo = 10;
op1_hrsg2_evaporator_cold_end_dt.up = 40;
op1_hrsg2_evaporator_cold_end_dt.l = 25;
op1_hrsg2_evaporator_mean_dt.lo = 32;
op1_hrsg2_evaporator_mean_dt.up = 130;
op1_hrsg2_evaporator_mean_dt.l = 84.636;
op1_hrsg2_evaporator_area.lo = 1;
op1_hrsg2_evaporator_area.up = 100;
op1_hrsg2_evaporator_area.l = 25.743;
op1_hrsg2_economiser_heat.lo = 1;
op1_hrsg2_economiser_heat.up = 500;
op1_hrsg2_economiser_heat.l = 54.874;
op1_hrsg2_economiser_hot_end_dt.lo = 10;
op1_hrsg2_economiser_hot_end_dt.up = 40;
op1_hrsg2_economiser_hot_end_dt.l = 30;
op1_hrsg2_economiser_cold_end_dt.lo = 50;
op1_hrsg2_economiser_cold_end_dt.up = 250;
op1_hrsg2_economiser_cold_end_dt.l = 143.46;
op1_hrsg2_economiser_mean_dt.lo = 24;
op1_hrsg2_economiser_mean_dt.up = 115;
op1_hrsg2_economiser_mean_dt.l = 72.505;
op1_hrsg2_economiser_area.lo = 0.5;
op1_hrsg2_economiser_area.up = 50;
op1_hrsg2_economiser_area.l = 16.818;
op1_hrsg2_delivered_flow.up = 180.152;
op1_hrsg2_delivered_flow.l = 58.27;
op1_hrsg2_delivered_heat.up = 684.5776;
op1_hrsg2_delivered_heat.l = 188.17;
op1_injector_water_flow.up = 1.80152;
op1_injector_water_flow.l = 0;
op1_injector_steam_temperature.lo = 600;
op1_injector_steam_temperature.up = 900;
op1_injector_steam_temperature.l = 690.94;
op1_injector_steam_enthalpy.lo = 2.6;
op1_injector_steam_enthalpy.up = 3.8;
op1_injector_steam_enthalpy.l = 3.2277;
op1_injector_steam_heat.lo = 93.67904;
op1_injector_steam_heat.up = 684.5776;
op1_injector_steam_heat.l = 544.29;
op1_pinch_N2.l = 38.552;
op1_pinch_O2.l = 7.1112;
op1_pinch_H2O.l = 4.541;
op1_pinch_CO2.l = 1.6303;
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
op1_steam_entropy.l = 6.7187;
op1_hp_turbine_isentropic_quality.lo = 0.75;
op1_hp_turbine_isentropic_quality.up = 1;
op1_hp_turbine_isentropic_quality.l = 0.91931;
op1_hp_turbine_isentropic_drop.lo = 0.05;
op1_hp_turbine_isentropic_drop.up = 1.3;
op1_hp_turbine_isentropic_drop.l = 0.70419;
op1_hp_turbine_quality.lo = 0.85;
op1_hp_turbine_quality.up = 1;
op1_hp_turbine_quality.l = 0.98295;
op1_hp_turbine_outlet_enthalpy.lo = 2.15;
op1_hp_turbine_outlet_enthalpy.up = 2.72;
op1_hp_turbine_outlet_enthalpy.l = 2.6643;
op1_hp_turbine_drop.lo = 0.025;
op1_hp_turbine_drop.up = 1.1;
op1_hp_turbine_drop.l = 0.56335;
op1_hp_turbine_power.up = 150;
op1_hp_turbine_power.l = 94.998;
op1_hp_turbine_resistance.lo = 0.1;
op1_hp_turbine_resistance.up = 100;
op1_hp_turbine_resistance.l = 0.48709;
op1_extraction_onward_flow.lo = 18.0152;
op1_extraction_onward_flow.up = 180.152;
op1_extraction_onward_flow.l = 164.93;
op1_lp_turbine_isentropic_quality.lo = 0.75;
op1_lp_turbine_isentropic_quality.up = 1;
op1_lp_turbine_isentropic_quality.l = 0.84958;
op1_lp_turbine_isentropic_drop.lo = 0.05;
op1_lp_turbine_isentropic_drop.up = 1.3;
op1_lp_turbine_isentropic_drop.l = 0.44658;
op1_lp_turbine_quality.lo = 0.85;
op1_lp_turbine_quality.up = 1;
op1_lp_turbine_quality.l = 0.87751;
op1_lp_turbine_outlet_enthalpy.lo = 2.15;
op1_lp_turbine_outlet_enthalpy.up = 2.72;
op1_lp_turbine_outlet_enthalpy.l = 2.2847;
op1_lp_turbine_drop.lo = 0.025;
op1_lp_turbine_drop.up = 1.1;
op1_lp_turbine_drop.l = 0.37959;
op1_lp_turbine_power.up = 100;
op1_lp_turbine_power.l = 62.606;
op1_lp_turbine_resistance.lo = 0.1;
op1_lp_turbine_resistance.up = 100;
op1_lp_turbine_resistance.l = 0.66586;
op1_condenser_heat.lo = 20;
op1_condenser_heat.up = 500;
op1_condenser_heat.l = 348.34;
op1_condenser_mean_dt.lo = 10;
op1_condenser_mean_dt.up = 65;
op1_condenser_mean_dt.l = 28.239;
op1_condenser_area.lo = 0.1;
op1_condenser_area.up = 20;
op1_condenser_area.l = 4.3282;
op1_fuel_heat.up = 3339.33483333;
op1_fuel_heat.l = 1539.3;
plant_equipment_cost.up = 100000;
plant_equipment_cost.l = 173.83;
plant_fuel_cost.up = 100000;
plant_fuel_cost.l = 177.33;
Model m / all /;
Solve m using MINLP minimizing objvar;
