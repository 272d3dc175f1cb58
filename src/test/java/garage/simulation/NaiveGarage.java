package garage.simulation;

import java.util.ArrayList;
import java.util.List;

/** The statement read as literally as possible. It shares no code with the product and replays from the start. */
final class NaiveGarage {
    final int[] spaces;
    final List<Integer> queue = new ArrayList<>();
    final List<Movement> lastMovements = new ArrayList<>();
    long revenue;

    NaiveGarage(Day day, int steps) {
        spaces = new int[day.spaces()];
        for (int step = 1; step <= steps; step++) {
            lastMovements.clear();
            int event = day.event(step);
            if (event > 0) {
                queue.add(event);
            } else {
                lastMovements.add(new Movement(step, -event, Movement.Action.LEAVE, find(-event), 0));
                spaces[find(-event) - 1] = 0;
            }
            if (!queue.isEmpty() && find(0) > 0) {
                int car = queue.remove(0);
                int space = find(0);
                long fee = (long) day.weight(car) * day.rate(space);
                spaces[space - 1] = car;
                revenue += fee;
                lastMovements.add(new Movement(step, car, Movement.Action.PARK, space, fee));
            } else if (event > 0) {
                lastMovements.add(new Movement(step, event, Movement.Action.WAIT, 0, 0));
            }
        }
    }

    /** The first space that holds a car, or is empty for car 0; 0 if there is none. */
    int find(int car) {
        for (int i = 0; i < spaces.length; i++) {
            if (spaces[i] == car) {
                return i + 1;
            }
        }
        return 0;
    }
}
