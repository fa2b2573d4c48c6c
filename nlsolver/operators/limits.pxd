# The ends of the range in which doubles keep all their digits, with room to spare. Beyond them, a computed value
# may have overflowed or underflowed, so an enclosure claims nothing more.

cdef extern from *:
    const double HUGE "1e300"
    const double TINY "1e-300"
