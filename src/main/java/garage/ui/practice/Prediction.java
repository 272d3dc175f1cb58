package garage.ui.practice;

import static garage.ui.text.Messages.text;

import garage.simulation.Attendant;
import garage.simulation.Movement;
import garage.simulation.Timeline;
import garage.simulation.Visit;
import garage.ui.playback.LotPick;
import garage.ui.text.Figures;
import garage.ui.view.LatinShortcuts;
import java.util.Optional;
import java.util.stream.IntStream;

/** The question about one step: where an arriving car goes, or which waiting car takes a freed space. */
record Prediction(Timeline timeline, int step) {
    sealed interface Mark {}

    record Right() implements Mark {}

    /** {@code pick} is the space, the queue or the waiting car that the answer came to. */
    record Wrong(LotPick pick, Rule rule, String why) implements Mark {}

    /** The pick was no answer to this question, and does not count as a try. */
    record NoAnswer(String hint) implements Mark {}

    /** The first step after the given one that has a real choice. A departure has none unless two or more cars wait. */
    static Optional<Prediction> after(int step, Timeline timeline) {
        return IntStream.rangeClosed(step + 1, timeline.lastStep())
                .filter(next -> timeline.day().event(next) > 0 || timeline.waiting(next - 1) > 1)
                .mapToObj(next -> new Prediction(timeline, next))
                .findFirst();
    }

    boolean isArrival() {
        return timeline.day().event(step) > 0;
    }

    private Movement first() {
        return timeline.movements(step).get(0);
    }

    /** The rule that decides this step. */
    Rule rule() {
        if (!isArrival()) {
            return Rule.FIRST_IN_QUEUE;
        }
        return first().action() == Movement.Action.WAIT ? Rule.WAIT_IF_FULL : Rule.LOWEST_NUMBER;
    }

    static boolean meansTheQueue(String typed) {
        return typed.equalsIgnoreCase("q") || LatinShortcuts.isOnKey(typed, 'Q');
    }

    /** A typed number is a space at an arrival and a car at a departure; Q is the queue. */
    Mark mark(String typed) {
        if (meansTheQueue(typed.strip())) {
            return mark(new LotPick.Queue());
        }
        long number = Figures.parse(typed).orElse(0);
        if (number < 1
                || number
                        > (isArrival()
                                ? timeline.day().spaces()
                                : timeline.day().cars())) {
            return new NoAnswer(
                    isArrival() ? text("practice.noSuchSpace", timeline.day().spaces()) : text("practice.pickACar"));
        }
        return mark(isArrival() ? new LotPick.Space((int) number) : new LotPick.Car((int) number));
    }

    Mark mark(LotPick pick) {
        if (!isArrival()) {
            return pick instanceof LotPick.Car car && isWaiting(car.number())
                    ? markCar(car.number())
                    : new NoAnswer(text("practice.pickACar"));
        }
        if (pick.equals(new LotPick.Car(first().car()))) {
            return new NoAnswer(text("practice.how.space"));
        }
        // A car stands for the place that it is in.
        if (pick instanceof LotPick.Car car && !isWaiting(car.number())) {
            return markSpace(timeline.visit(car.number()).space());
        }
        return pick instanceof LotPick.Space space ? markSpace(space.number()) : markQueue();
    }

    private boolean isWaiting(int car) {
        Visit visit = timeline.visit(car);
        return visit.arrival() < step && visit.parking() >= step;
    }

    private Mark markCar(int car) {
        int front = timeline.waitingCar(step - 1, 1);
        return car == front
                ? new Right()
                : new Wrong(
                        new LotPick.Car(car),
                        Rule.FIRST_IN_QUEUE,
                        text(
                                "practice.why.later",
                                car,
                                timeline.visit(car).arrival(),
                                front,
                                timeline.visit(front).arrival()));
    }

    private Mark markQueue() {
        int spaces = timeline.day().spaces();
        return rule() == Rule.WAIT_IF_FULL
                ? new Right()
                : new Wrong(
                        new LotPick.Queue(),
                        Rule.PARK_IF_FREE,
                        text("practice.why.notFull", timeline.taken(step - 1), spaces));
    }

    private Mark markSpace(int space) {
        int right = first().space();
        int occupant = timeline.occupant(step - 1, space);
        if (space == right) {
            return new Right();
        }
        if (occupant != Attendant.NONE) {
            return new Wrong(
                    new LotPick.Space(space),
                    rule(),
                    text(rule() == Rule.WAIT_IF_FULL ? "practice.why.full" : "practice.why.taken", space, occupant));
        }
        boolean isCheaper = timeline.day().rate(space) < timeline.day().rate(right);
        return new Wrong(
                new LotPick.Space(space),
                Rule.LOWEST_NUMBER,
                text(isCheaper ? "practice.why.cheaper" : "practice.why.higher", space, right));
    }
}
