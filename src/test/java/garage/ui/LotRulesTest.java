package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.check.trial.Charges;
import garage.input.Sample;
import garage.simulation.Attendant;
import garage.simulation.Day;
import garage.simulation.Timeline;
import garage.ui.export.PictureExports;
import garage.ui.lot.LotView;
import garage.ui.playback.Comparison;
import garage.ui.playback.Moment;
import garage.ui.playback.Playback;
import garage.ui.playback.Selection;
import garage.ui.text.Figures;
import garage.ui.view.Theme;
import java.awt.image.BufferedImage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the still picture of a step to that step's sentence. {@code -Dlot.seed=S -Dlot.days=N} tries other days. */
class LotRulesTest extends WindowRig {
    private static final long SEED = Long.getLong("lot.seed", 1);
    private static final int DAYS = Integer.getInteger("lot.days", 20);
    private static final int MOVES = 12;
    private static final Pattern NAMED_CAR = Pattern.compile("Car (\\d+)");

    private final Random random = new Random(SEED);
    private final List<String> problems = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thePictureOfEveryStepTellsThatStep(boolean practising) {
        for (int round = 0; round < DAYS; round++) {
            Timeline day = new Timeline(Days.random(random, pick(2, 5, 16, 40, 100), pick(6, 30, 90, 300, 2000)));
            boolean smallest = round % 4 == 0;
            resize(smallest ? 900 : 900 + random.nextInt(1021), smallest ? 530 : 530 + random.nextInt(551));
            interact(() -> {
                app.settings.motion.set(false);
                app.settings.dark.set(random.nextBoolean());
                app.settings.textSize.set(pick(100, 100, 140, 190));
                app.playback.show(day, 0);
                app.practice.setActive(practising);
                layOut();
                List<Bounds> places = places();
                for (int move = 0; move < MOVES; move++) {
                    move(day, practising);
                    layOut();
                    require(places().equals(places), "the lot has moved");
                    inspect();
                }
                Audit.contrast(stage.getScene()).forEach(faint -> require(false, faint));
            });
        }
        assertThat(problems).isEmpty();
    }

    private void move(Timeline day, boolean practising) {
        int anywhere = random.nextInt(4) == 0 ? day.longestQueueStep() : random.nextInt(day.lastStep() + 1);
        switch (random.nextInt(3)) {
            case 0 -> app.player.step();
            case 1 -> app.player.back();
            default -> {
                if (practising) {
                    // Practice asks about a departure only while cars wait.
                    boolean isAsked = anywhere < day.lastStep()
                            && (day.day().event(anywhere + 1) > 0 || day.waiting(anywhere) > 1);
                    app.playback.limitTo(isAsked ? anywhere : day.lastStep());
                }
                app.player.seek(anywhere);
            }
        }
    }

    private void inspect() {
        Moment now = app.playback.momentProperty().get();
        Timeline day = now.timeline();
        String sentence = lookup("#sentence").queryLabeled().getText();
        List<Integer> drawn = carsIn(".lot");
        NAMED_CAR
                .matcher(sentence)
                .results()
                .forEach(car -> require(drawn.contains(Integer.valueOf(car.group(1))), car.group() + " is not drawn"));
        List<Integer> leaving =
                sentence.contains(" leaves ") ? List.of(Integer.valueOf(sentence.split(" ")[1])) : List.of();
        require(carsIn(".leaving").equals(leaving), "the car at the exit is not the one that leaves");

        inspectQueue(day, now.step());
        require(carsIn(".arriving").equals(now.asked() > 0 ? List.of(now.asked()) : List.of()), "another car arrives");
        Node box = lookup(".queue").query();
        Audit.visible(lookup(".lot").query(), Node.class)
                .filter(node -> node.getStyleClass().contains("arriving"))
                .forEach(car -> require(
                        !box.localToScene(box.getLayoutBounds()).intersects(car.localToScene(car.getLayoutBounds()))
                                && car.lookup(".outline") == null,
                        "the arriving car seems to have joined the queue"));

        boolean expectsACar = IntStream.rangeClosed(now.step() + 1, day.lastStep())
                .anyMatch(step -> day.day().event(step) > 0);
        int firstFree = expectsACar && !now.horizon().hidesFuture() ? day.nextSpace(now.step()) : Attendant.NONE;
        for (Node space : lookup(".space").queryAll()) {
            String spoken = (String) space.queryAccessibleAttribute(AccessibleAttribute.TEXT);
            require(spoken.contains("first free") == spoken.startsWith("Space " + firstFree + ","), spoken);
            String hint = space.lookup(".hint") instanceof Text words
                    ? words.getText().replace('\n', ' ')
                    : "";
            require(
                    hint.isEmpty() || Stream.of(hint.split("  ")).allMatch(spoken.replace("car", "Car")::contains),
                    hint);
        }
        Audit.layout(stage.getScene()).forEach(error -> require(false, error));
    }

    private void inspectQueue(Timeline day, int step) {
        DrawnQueue drawn = new DrawnQueue(lookup(".lot").query());
        int length = day.waiting(step);
        int leftOut = drawn.leftOut();
        List<Integer> places = IntStream.rangeClosed(1, length)
                .filter(place -> place == 1 || place == length || place < length - leftOut)
                .boxed()
                .toList();
        require(drawn.cars().size() + leftOut == length, "the queue does not add up");
        require(
                drawn.cars()
                        .equals(places.stream()
                                .map(place -> day.waitingCar(step, place))
                                .toList()),
                "the queue is not its front and its last car, in order");
        require(
                drawn.places().isEmpty()
                        || drawn.places()
                                .equals(places.stream()
                                        .map(place -> "place " + Figures.number(place))
                                        .toList()),
                "wrong places");
        if (leftOut > 0) {
            double em = lookup("#position").queryLabeled().getFont().getSize();
            drawn.spareRoom(day.day().spaces(), em).ifPresent(room -> require(false, "a car is left out, but " + room));
        }
    }

    /** The second size is the window's on a screen of 1366 x 768 with a task bar. */
    @ParameterizedTest
    @CsvSource({"1280,745", "1280,697", "1920,1020"})
    void everyCarOfAModerateQueueIsDrawnWithItsWeight(int width, int height) {
        resize(width, height);
        for (Day day : List.of(Sample.LONG_QUEUE.day(), Sample.BUSY_DAY.day(), Days.rush(1, 31, 10_000))) {
            Timeline timeline = new Timeline(day);
            interact(() -> {
                app.playback.show(timeline, timeline.longestQueueStep());
                layOut();
                inspect();
                assertThat(new DrawnQueue(lookup(".lot").query()).weights())
                        .isEqualTo(timeline.waiting(app.playback.step()));
            });
        }
        assertThat(problems).isEmpty();
    }

    @Test
    void aCheckedProgramsSignsLeaveRoomForTheStep() {
        for (int round = 0; round < DAYS; round++) {
            Timeline day = new Timeline(Days.random(random, pick(1, 3, 6, 16, 100), 12));
            List<List<Integer>> spaces = Stream.generate(
                            () -> random.ints(random.nextInt(3), 1, day.day().spaces() + 1)
                                    .boxed()
                                    .toList())
                    .limit(day.day().cars())
                    .toList();
            Comparison wrong = new Comparison(day.day(), BigInteger.ONE, Optional.of(new Charges(day, spaces)));
            interact(() -> {
                Playback playback = new Playback(day);
                LotView lot = new LotView(
                        playback,
                        new Selection(playback),
                        new SimpleObjectProperty<>(Optional.of(wrong)),
                        new SimpleDoubleProperty(Theme.USUAL_EM));
                Scene scene = new Scene(lot, 470 + random.nextInt(1100), 260 + random.nextInt(500));
                Theme.dressPlainly(scene);
                for (int step = 1; step <= day.lastStep(); step++) {
                    playback.seek(step);
                    lot.applyCss();
                    lot.layout();
                    assertThat(Audit.layout(scene))
                            .as("%s at %d", day.day(), step)
                            .isEmpty();
                    assertThat(numbers(lot).toList())
                            .contains(Math.abs(day.day().event(step)));
                }
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"1366,700", "1920,1020", "1000,640"})
    void onASmallDayAWaitingCarIsMoreThanHalfAsLongAsAParkedOne(int width, int height) {
        resize(width, height);
        open(Sample.STATEMENT_2, 4);
        settle();
        assertThat(read(() -> body(".queue").getWidth() / body(".space").getWidth()))
                .isBetween(0.55, 0.65);
        assertThat(shownTexts(".queue")).contains("Queue", "place 1", "place 2");
    }

    @ParameterizedTest
    @CsvSource({"STATEMENT_1,3", "STATEMENT_2,5", "LARGEST_SIZE,3999", "LONG_QUEUE,24", "LONG_QUEUE,25"})
    void theAnimationOfAStepEndsInTheStill(Sample sample, int step) {
        open(sample, step);
        settle();
        int[] still = read(this::pixels);
        interact(() -> {
            app.player.back();
            app.player.step();
            assertThat(pixels()).isNotEqualTo(still);
        });
        await(() -> Arrays.equals(pixels(), still));
    }

    @Test
    void theCarThatLeftTakesNoClicks() {
        open(Sample.STATEMENT_2, 5);
        clickOn(".leaving");
        assertThat(read(app.selection.carProperty()::get)).isEqualTo(Attendant.NONE);
    }

    private int[] pixels() {
        BufferedImage picture = PictureExports.toAwt(lookup(".lot").query().snapshot(null, null));
        return picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    }

    private Rectangle body(String place) {
        return lookup(place + " .body").query();
    }

    private void resize(int width, int height) {
        interact(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
        await(() -> stage.getScene().getWidth() == width && stage.getScene().getHeight() == height);
    }

    private List<Bounds> places() {
        return Stream.of(".space", ".queue")
                .flatMap(query -> lookup(query).queryAll().stream())
                .map(place -> place.localToScene(place.getLayoutBounds()))
                .toList();
    }

    private List<Integer> carsIn(String query) {
        return lookup(query).queryAll().stream().flatMap(LotRulesTest::numbers).toList();
    }

    /** The numbers that can be read on cars, from left to right. */
    private static Stream<Integer> numbers(Node part) {
        return Audit.visible(part, Text.class)
                .filter(words -> words.getStyleClass().contains("lettering")
                        && words.getText().matches("\\d+"))
                .filter(words -> Audit.opacity(words) == 1 && !Audit.isScrolledAway(words))
                .sorted(Comparator.comparingDouble(
                        words -> words.localToScene(0, 0).getX()))
                .map(words -> Integer.valueOf(words.getText()));
    }

    private int pick(int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void require(boolean holds, String otherwise) {
        if (!holds && problems.size() < 10) {
            Day day = app.playback.timeline().day();
            problems.add(String.format(
                    Locale.ROOT,
                    "%s: %d spaces, %d cars, step %d, %.0f x %.0f at %d%%",
                    otherwise,
                    day.spaces(),
                    day.cars(),
                    app.playback.step(),
                    stage.getWidth(),
                    stage.getHeight(),
                    app.settings.textSize.get()));
        }
    }
}
