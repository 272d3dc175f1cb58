package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.check.trial.Charges;
import garage.simulation.Day;
import garage.simulation.Visit;
import garage.ui.playback.Narration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One way in which a program's charges for a car differ from the rules, at the space where it shows. */
record WrongCharge(int car, int space, int times) {
    /** For the cars that are parked at a step. A car that was never charged shows at its own space, 0 times. */
    static List<WrongCharge> at(int step, Charges charges) {
        List<WrongCharge> found = new ArrayList<>();
        for (int car : charges.differingCars()) {
            Visit visit = charges.rules().visit(car);
            if (visit.parking() > step || visit.departure() <= step) {
                continue;
            }
            List<Integer> spaces = charges.spaces(car);
            if (spaces.isEmpty()) {
                found.add(new WrongCharge(car, visit.space(), 0));
            }
            spaces.stream()
                    .distinct()
                    .map(space -> new WrongCharge(car, space, Collections.frequency(spaces, space)))
                    .filter(charge -> charge.space() != visit.space() || charge.times() > 1)
                    .forEach(found::add);
        }
        return found;
    }

    String inFull(Day day) {
        return switch (times) {
            case 0 -> text("mark.never", car);
            case 1 -> text("mark.here", car, Narration.sum(day, car, space));
            default -> text("mark.often", car, times);
        };
    }

    String inBrief() {
        return switch (times) {
            case 0 -> text("mark.never.brief", car);
            case 1 -> text("mark.here.brief", car);
            default -> text("mark.often.brief", car, times);
        };
    }
}
