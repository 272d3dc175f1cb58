package garage.cli;

import garage.check.diagnosis.MissedMistakes;
import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.input.Wording;
import garage.simulation.Limits;
import garage.simulation.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** How hard the valid tests of a set are, and which days would make up for what they lack. */
final class SetStrength {
    private static final int MOST_SPACES = Limits.CONTEST.spaces();
    private static final int MOST_CARS = Limits.CONTEST.cars();
    private static final int MOST_WAITING = MOST_CARS - 1;

    /** A day that {@code generate} prints. */
    private record Advice(int spaces, Traffic traffic) {
        Timeline timeline() {
            return new Timeline(new DayGenerator(1).day(spaces, MOST_CARS, traffic));
        }

        String command() {
            return "garage generate --spaces " + spaces + " --cars " + MOST_CARS + " --pattern " + traffic.label()
                    + " --seed 1\n";
        }
    }

    /** Together these two reach every limit and catch every known mistake. */
    private static final Advice LONGEST_QUEUE = new Advice(1, Traffic.RUSH);

    private static final Advice LARGEST_GARAGE = new Advice(MOST_SPACES, Traffic.WAVES);

    private final MissedMistakes missed = new MissedMistakes();
    private int tests;
    private int withoutQueue;
    private int spaces;
    private int cars;
    private int waiting;

    /** Says whether the day made the set stronger. */
    boolean add(Timeline timeline) {
        int gaps = shortfalls().size();
        int queue = timeline.waiting(timeline.longestQueueStep());
        tests++;
        withoutQueue += queue == 0 ? 1 : 0;
        spaces = Math.max(spaces, timeline.day().spaces());
        cars = Math.max(cars, timeline.day().cars());
        waiting = Math.max(waiting, queue);
        return missed.tryOn(timeline.day(), timeline.finalRevenue())
                || shortfalls().size() < gaps;
    }

    /** Ask once, after the last test: the days that it advises are added. */
    String summary() {
        if (tests == 0) {
            return "";
        }
        List<String> mistakes = missed.descriptions();
        return group()
                + "The largest numbers are " + Wording.count(spaces, "space") + " and " + Wording.count(cars, "car")
                + ".\n"
                + "The longest queue has " + Wording.count(waiting, "car") + ".\n"
                + (shortfalls().isEmpty()
                        ? ""
                        : "No test reaches the contest's limit of " + String.join(", or of ", shortfalls()) + ".\n")
                + "The valid tests catch " + (MissedMistakes.known() - mistakes.size()) + " of the "
                + MissedMistakes.known() + " known mistakes."
                + (mistakes.isEmpty() ? "\n" : " They can miss a program that:\n")
                + mistakes.stream().map(mistake -> "- " + mistake + "\n").collect(Collectors.joining())
                + advice();
    }

    private String group() {
        if (tests == 1 && withoutQueue == 0) {
            return "A car waits in the only valid test, so it is not in the statement's 40-point group.\n";
        }
        return "Nobody waits in "
                + (tests == 1
                        ? "the only valid test"
                        : Wording.grouped(withoutQueue) + " of the " + Wording.count(tests, "valid test"))
                + " (the statement's 40-point group).\n";
    }

    private List<String> shortfalls() {
        List<String> limits = new ArrayList<>();
        if (spaces < MOST_SPACES) {
            limits.add(Wording.count(MOST_SPACES, "space"));
        }
        if (cars < MOST_CARS) {
            limits.add(Wording.count(MOST_CARS, "car"));
        }
        if (waiting < MOST_WAITING) {
            limits.add(Wording.count(MOST_WAITING, "waiting car"));
        }
        return limits;
    }

    /** A day that must be added in any case comes first, since it may make the other needless. */
    private String advice() {
        StringBuilder commands = new StringBuilder();
        for (Advice day : waiting < MOST_WAITING
                ? List.of(LONGEST_QUEUE, LARGEST_GARAGE)
                : List.of(LARGEST_GARAGE, LONGEST_QUEUE)) {
            if (add(day.timeline())) {
                commands.append(day.command());
            }
        }
        return commands.isEmpty()
                ? ""
                : "To cover what is missing, add as tests what these commands print:\n" + commands;
    }
}
