package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.Sample;
import garage.simulation.Movement;
import garage.ui.details.SidePanel;
import garage.ui.playback.Moment;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PracticeJourneyTest extends WindowRig {
    @Test
    void aLearnerAnswersByMouseAndKeyboardAndSeesNothingOfWhatLiesAhead() {
        open(Sample.STATEMENT_2, 6);
        // A click could miss a car that is still driving.
        interact(() -> app.settings.motion.set(false));
        shortcut(KeyCode.R);
        clickOn("$2/kg");
        assertThat(textOf("#bar #detail")).isEqualTo("✗ Space 2 is cheaper, but space 1 has the lower number.");
        assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();
        assertThat(read(() -> Audit.contrast(stage.getScene()))).isEmpty();
        write("1").push(KeyCode.ENTER);
        assertThat(step()).isEqualTo(1);

        for (SidePanel.Page page : SidePanel.Page.values()) {
            interact(() -> app.sidePanel.show(page));
            settle();
            assertThat(String.join("|", shownTexts(".root")))
                    .as("%s", page)
                    .doesNotContain(
                            "16,200",
                            "15,000",
                            "$200",
                            "10,000",
                            "waits",
                            "leaves",
                            "at most",
                            "first free",
                            "nobody waits",
                            "whole day");
        }

        write("2").push(KeyCode.ENTER).clickOn(".queue .sign").clickOn("#queueButton");
        clickOn(".queue .car");
        interact(() -> clock.advance(9));
        assertThat(textOf("#headline")).isEqualTo("4 of 5 right at the first try");
        clickOn("New day");
        assertThat(textOf("#taken")).isEqualTo("0 / 3");
        assertThat(stage.getTitle()).startsWith("Practice day");
        clickOn("Leave");
        assertThat(textOf("#position")).isEqualTo("Event 6 of 8");
        assertThat(stage.getTitle()).startsWith("statement-2.in");
    }

    private Node find(String query) {
        return read(() -> lookup(query).query());
    }

    /** Sent as events, since the robot's clicks are all single. */
    private void click(Node node, int count) {
        interact(() -> {
            layOut();
            Point2D middle = node.localToScene(
                    node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
            for (var type : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED)) {
                Event.fireEvent(
                        node,
                        new MouseEvent(
                                type,
                                middle.getX(),
                                middle.getY(),
                                0,
                                0,
                                MouseButton.PRIMARY,
                                count,
                                false,
                                false,
                                false,
                                false,
                                type == MouseEvent.MOUSE_PRESSED,
                                false,
                                false,
                                true,
                                false,
                                true,
                                new PickResult(node, middle.getX(), middle.getY())));
            }
        });
    }

    @Test
    void aDoubleClickIsOneAnswerAndANewDayIsNoDayOfTheFile() throws IOException {
        open("two.in", "2\n1 3  5  1 1 1  1 2 3 -1 -2 -3\n1 1  5  1  1 -1");
        shortcut(KeyCode.R);
        for (String query : List.of(".space", "#queueButton")) {
            click(find(query), 1);
            click(find(query), 2);
        }
        assertThat(step()).isEqualTo(2);
        click(find("Finish"), 1);
        click(find("Finish"), 2);
        assertThat(textOf("#headline")).isEqualTo("2 of 2 right at the first try");
        assertThat(shownTexts(".day")).contains("Day 1 of 2");
        push(KeyCode.ENTER);
        assertThat(shownTexts(".day")).doesNotContain("Day 1 of 2");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void afterAnyClicksAndKeysEnterContinuesAndEscLeavesTheField(long seed) {
        Random random = new Random(seed);
        open(Sample.STATEMENT_2, 0);
        interact(() -> app.settings.motion.set(false));
        shortcut(KeyCode.R);
        for (int round = 0; round < 12; round++) {
            for (int actions = random.nextInt(5); actions > 0; actions--) {
                actAtRandom(random);
            }
            if (random.nextInt(4) == 0) {
                push(KeyCode.ESCAPE);
                assertThat(read(() -> stage.getScene().getFocusOwner())).isNotInstanceOf(TextField.class);
            }
            Moment before = read(() -> app.playback.momentProperty().get());
            Button goOn = read(() -> lookup("#goOnButton").queryButton());
            assertThat(read(() -> Audit.visible(stage.getScene().getRoot(), Button.class)
                            .toList()))
                    .contains(goOn);
            assertThat(read(goOn::isDisabled)).isFalse();
            if (before.asked() != 0) {
                interact(() -> lookup("#number").queryTextInputControl().clear());
                write(rightAnswerTo(before));
            }
            if (random.nextBoolean()) {
                push(KeyCode.ENTER);
            } else {
                click(goOn, 1);
            }
            assertThat(read(() -> app.playback.timeline() != before.timeline()
                            || app.playback.step() > before.step()
                            || (before.asked() == 0
                                    && app.playback.momentProperty().get().asked() != 0)
                            || app.player.playingProperty().get()))
                    .as("round %d, at step %d", round, before.step())
                    .isTrue();
        }
    }

    private static String rightAnswerTo(Moment moment) {
        List<Movement> moves = moment.timeline().movements(moment.step() + 1);
        Movement last = moves.get(moves.size() - 1);
        return moment.asked() < 0 ? "" + last.car() : last.action() == Movement.Action.WAIT ? "q" : "" + last.space();
    }

    private void actAtRandom(Random random) {
        List<KeyCode> keys =
                List.of(KeyCode.LEFT, KeyCode.HOME, KeyCode.SPACE, KeyCode.ESCAPE, KeyCode.ENTER, KeyCode.DIGIT1);
        List<String> places = List.of(
                ".space", ".car", ".queue", ".slider", ".day-chart", ".event-row", "Show me", "#queueButton", "Finish");
        switch (random.nextInt(5)) {
            case 0 -> push(keys.get(random.nextInt(keys.size())));
            case 1 -> interact(() -> clock.advance(random.nextInt(3)));
            // A real click on the slider seeks and takes the keyboard.
            case 2 -> clickAt(() -> point(".slider").atPosition(Pos.CENTER_LEFT).atOffset(12, 0));
            default -> {
                settle();
                String place = places.get(random.nextInt(places.size()));
                List<Node> nodes = read(() -> lookup(place).match(Node::isVisible).queryAll().stream()
                        .sorted(Comparator.comparingDouble(
                                node -> node.localToScene(0, 0).magnitude()))
                        .toList());
                if (!nodes.isEmpty()) {
                    click(nodes.get(random.nextInt(nodes.size())), 1);
                }
            }
        }
    }

    @Test
    void aCheckThatEndsSaysToLeavePracticeFirst() {
        shortcut(KeyCode.R);
        interact(() -> app.checkModel.show(CheckJourneyTest.wrongSpace()));
        awaitJobs();
        assertThat(shownTexts("#status")).contains("Wrong answer. Leave practice to see the result in the Check tab.");
        assertThat(read(() -> app.sidePanel.pageProperty().get())).isEqualTo(SidePanel.Page.EVENTS);
    }
}
