package garage.ui.playback;

import static garage.ui.text.Messages.text;

import garage.input.Wording;
import garage.simulation.Attendant;
import garage.simulation.Day;
import garage.simulation.Movement;
import garage.simulation.Timeline;
import garage.simulation.Visit;
import garage.ui.text.Figures;
import java.util.ArrayList;
import java.util.List;

/** Says what happened, and why. */
public final class Narration {
    private Narration() {}

    /** The question if there is one, and otherwise the step. */
    public static String sentence(Moment now) {
        if (now.asked() == 0) {
            return sentence(now.timeline(), now.step());
        }
        return now.asked() > 0
                ? text("practice.arrival", now.asked())
                : text("practice.departure", -now.asked(), now.spaceBeingFreed());
    }

    /** A step in full, with the arithmetic. */
    public static String sentence(Timeline timeline, int step) {
        Day day = timeline.day();
        List<Movement> moves = timeline.movements(step);
        if (moves.isEmpty()) {
            return text("step.opening", Wording.count(day.spaces(), "free space"), Wording.count(day.cars(), "car"));
        }
        Movement first = moves.get(0);
        Movement last = moves.get(moves.size() - 1);
        if (moves.size() == 2) {
            return text("step.handover", first.car(), first.space(), last.car(), sum(day, last.car(), last.space()));
        }
        return switch (first.action()) {
            case PARK -> text("step.parks", first.car(), first.space(), sum(day, first.car(), first.space()));
            case WAIT -> text("step.waits", first.car(), Figures.number(timeline.waiting(step)));
            case LEAVE ->
                step == timeline.lastStep() && day.isFinished()
                        ? text("step.closing", first.car(), first.space(), Figures.money(timeline.finalRevenue()))
                        : text("step.leaves", first.car(), first.space());
        };
    }

    /** No sentence of the day is longer than the longest of these, which have its largest numbers. */
    public static List<String> longest(Day day) {
        String sum = sum(day.topWeight(), day.topRate());
        return List.of(
                text("step.parks", day.cars(), day.spaces(), sum),
                text("step.waits", day.cars(), Figures.number(day.cars())),
                text("step.handover", day.cars(), day.spaces(), day.cars(), sum));
    }

    public static String position(Timeline timeline, int step) {
        return text("transport.position", Figures.number(step), Figures.number(timeline.lastStep()));
    }

    /** For an unfinished day. */
    public static String whyNoRevenue(Day day) {
        return text("unfinished.noRevenue", written(day));
    }

    /** How far an unfinished day is. */
    private static String written(Day day) {
        return text("unfinished.written", Figures.number(day.steps()), Figures.number(2L * day.cars()));
    }

    /** That, and the events that may come next. */
    public static String whatMayFollow(Timeline timeline) {
        List<String> choices = new ArrayList<>();
        int[] arriving = timeline.carsThatCanArrive();
        int[] leaving = timeline.carsThatCanLeave();
        if (arriving.length > 0) {
            choices.add(text("unfinished.arrive", Wording.cars(arriving), arriving[0]));
        }
        if (leaving.length > 0) {
            choices.add(text("unfinished.leave", Wording.cars(leaving), -leaving[0]));
        }
        return text("unfinished.next", written(timeline.day()), String.join(text("unfinished.or"), choices));
    }

    /** A step in a few words. */
    public static String headline(List<Movement> moves) {
        Movement first = moves.get(0);
        if (moves.size() == 2) {
            return text(
                    "event.handover", first.car(), first.space(), moves.get(1).car());
        }
        return switch (first.action()) {
            case PARK -> text("event.parks", first.car(), first.space());
            case WAIT -> text("event.waits", first.car());
            case LEAVE -> text("event.leaves", first.car(), first.space());
        };
    }

    /** Tells only what has happened by the horizon. */
    public static String ofCar(Timeline timeline, int car, Horizon horizon) {
        Visit visit = timeline.visit(car);
        if (!horizon.covers(visit.parking())) {
            return horizon.covers(visit.arrival())
                    ? text("story.car.waiting", Figures.number(visit.arrival()))
                    : text("story.car.expected");
        }
        String arrival = Figures.number(visit.arrival());
        String start = visit.eventsWaited() == 0
                ? text("story.car.parks", arrival, visit.space())
                : text("story.car.waits", arrival, Wording.count(visit.eventsWaited(), "event"), visit.space());
        return start + "\n" + text("story.car.pays", sum(timeline.day(), car, visit.space()))
                + (horizon.covers(visit.departure())
                        ? "\n" + text("story.car.leaves", Figures.number(visit.departure()))
                        : "");
    }

    public static String ofSpace(Moment moment, int space) {
        Timeline timeline = moment.timeline();
        int known = moment.horizon().step();
        int car = timeline.occupant(moment.step(), space);
        String now = car == Attendant.NONE
                ? text("story.space.free")
                : text("story.space.holds", car, sum(timeline.day(), car, space));
        return now + "\n"
                + text(
                        moment.knowsTheWholeDay() ? "story.space.day" : "story.space.soFar",
                        Wording.count(timeline.carsServed(known, space), "car"),
                        Figures.money(timeline.revenueOfSpace(known, space)));
    }

    public static String sum(Day day, int car, int space) {
        return sum(day.weight(car), day.rate(space));
    }

    private static String sum(int weight, int rate) {
        return text("step.sum", Figures.number(weight), Figures.money(rate), Figures.money((long) weight * rate));
    }
}
