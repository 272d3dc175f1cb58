package garage.check.diagnosis;

import garage.simulation.Day;
import java.util.function.Function;

/** The known mistakes. To add one, say what it does and override the choices that it gets wrong. */
enum Mistake {
    CHEAPEST_SPACE("gives a car the cheapest free space, not the lowest-numbered", day -> new MistakenAttendant(day) {
        @Override
        int spaceRank(int space) {
            return day.rate(space);
        }
    }),
    MOST_EXPENSIVE_SPACE(
            "gives a car the most expensive free space, not the lowest-numbered", day -> new MistakenAttendant(day) {
                @Override
                int spaceRank(int space) {
                    return -day.rate(space);
                }
            }),
    HIGHEST_SPACE("gives a car the highest-numbered free space, not the lowest", day -> new MistakenAttendant(day) {
        @Override
        int spaceRank(int space) {
            return -space;
        }
    }),
    LAST_FREED_SPACE(
            "gives a car the space that was freed last, not the lowest-numbered", day -> new MistakenAttendant(day) {
                @Override
                int spaceRank(int space) {
                    return -freedAt[space];
                }
            }),
    LONGEST_FREE_SPACE(
            "gives a car the space that has been free longest, not the lowest-numbered",
            day -> new MistakenAttendant(day) {
                @Override
                int spaceRank(int space) {
                    return freedAt[space];
                }
            }),
    LAST_IN_FIRST_OUT(
            "serves the queue last in, first out, not in order of arrival", day -> new MistakenAttendant(day) {
                @Override
                int queueRank(int car) {
                    return -arrivalRank[car];
                }
            }),
    QUEUE_BY_NUMBER(
            "serves the lowest-numbered waiting car first, not the earliest", day -> new MistakenAttendant(day) {
                @Override
                int queueRank(int car) {
                    return car;
                }
            }),
    WAITING_NEVER_PARKED("never parks a car that had to wait", day -> new MistakenAttendant(day) {
        @Override
        protected void joinQueue(int car) {}
    }),
    WAITING_NEVER_CHARGED("never charges a car that had to wait", day -> new MistakenAttendant(day) {
        @Override
        protected long fee(int car, int space, boolean waited) {
            return waited ? 0 : day.fee(car, space);
        }
    }),
    SPACE_NOT_RECORDED("does not record which space a waiting car gets", day -> new MistakenAttendant(day) {
        @Override
        protected int spaceLeftBy(int car, int space) {
            return haveWaited.get(car) ? unrecordedSpace() : space;
        }
    }),
    SPACE_STAYS_FREE("leaves a space marked as free when a waiting car takes it", day -> new MistakenAttendant(day) {
        @Override
        void handOver(int space) {
            super.handOver(space);
            markFree(space);
        }
    }),
    COUNT_NOT_RAISED(
            "does not raise its count of parked cars when a waiting car parks", day -> new MistakenAttendant(day) {
                private int parked;

                @Override
                protected void admit(int car) {
                    if (parked == day.spaces()) {
                        keepWaiting(car);
                    } else {
                        parked++;
                        parkInFreeSpace(car, false);
                    }
                }

                // A car that was let in with no space free has none to leave.
                @Override
                protected int spaceLeftBy(int car, int space) {
                    return space == NONE ? unrecordedSpace() : space;
                }

                @Override
                void handOver(int space) {
                    parked--;
                    markFree(space);
                    int next = takeFromQueue();
                    if (next != NONE) {
                        parkInFreeSpace(next, true);
                    }
                }
            }),
    LEAVER_CHARGED(
            "charges the leaving car in place of the waiting car that takes its space",
            day -> new MistakenAttendant(day) {
                @Override
                protected long fee(int car, int space, boolean waited) {
                    return day.fee(waited && lastToLeave != NONE ? lastToLeave : car, space);
                }
            }),
    ONE_PARKS_AT_NEXT_ARRIVAL(LateAttendant.DESCRIPTION, day -> new LateAttendant(day, 1)),
    ALL_PARK_AT_NEXT_ARRIVAL(LateAttendant.DESCRIPTION, day -> new LateAttendant(day, day.spaces())),
    WEIGHTS_IN_ARRIVAL_ORDER(
            "takes the weights in order of arrival, not by car number", day -> new MistakenAttendant(day) {
                @Override
                protected long fee(int car, int space, boolean waited) {
                    return day.fee(arrivalRank[car], space);
                }
            }),
    CARS_BY_WEIGHT(WeightAttendant.DESCRIPTION, day -> new WeightAttendant(day, WeightAttendant.Frees.THE_LOWEST)),
    ONE_SPACE_A_WEIGHT(
            WeightAttendant.DESCRIPTION, day -> new WeightAttendant(day, WeightAttendant.Frees.THE_LAST_TAKEN)),
    ALL_OF_A_WEIGHT_LEAVE(WeightAttendant.DESCRIPTION, day -> new WeightAttendant(day, WeightAttendant.Frees.ALL));

    /** The end of a sentence that starts "Your program". */
    final String description;

    @SuppressWarnings("ImmutableEnumChecker") // A constructor in all but name, which holds no state.
    private final Function<Day, MistakenAttendant> attendant;

    Mistake(String description, Function<Day, MistakenAttendant> attendant) {
        this.description = description;
        this.attendant = attendant;
    }

    MistakenAttendant attendant(Day day, MistakenAttendant.UnparkedDeparture habit) {
        return attendant.apply(day).withHabit(habit);
    }
}
