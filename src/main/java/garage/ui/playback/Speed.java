package garage.ui.playback;

import static garage.ui.text.Messages.text;

import garage.simulation.Timeline;

/** How fast a day plays. The names are stored in the settings. */
public enum Speed {
    HALF(0.5),
    ONE(1),
    TWO(2),
    FIVE(5),
    TEN(10),
    FIFTY(50),
    WHOLE_DAY(0);

    private static final double WHOLE_DAY_SECONDS = 10;

    private final double fixedRate;

    Speed(double fixedRate) {
        this.fixedRate = fixedRate;
    }

    public double eventsASecond(Timeline timeline) {
        return this == WHOLE_DAY ? timeline.lastStep() / WHOLE_DAY_SECONDS : fixedRate;
    }

    public String label() {
        return switch (this) {
            case HALF -> text("speed.half");
            case ONE -> text("speed.one");
            case WHOLE_DAY -> text("speed.day");
            default -> text("speed.many", (int) fixedRate);
        };
    }
}
