package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PlaybackJourneyTest extends WindowRig {
    @Test
    void keysStepThroughTheSecondSampleAndBack() {
        clickOn("_Samples").clickOn("Statement, second sample");
        awaitJobs();
        assertThat(stage.getTitle()).startsWith("statement-2.in");
        type(KeyCode.RIGHT, 5);
        assertThat(textOf("#position")).isEqualTo("Event 5 of 8");
        assertThat(textOf("#revenue")).isEqualTo("$6,200");
        assertThat(textOf("#sentence").replace('\u00A0', ' '))
                .isEqualTo("Car 1 leaves space 2. Car 2 is first in the queue and takes it: 500 kg × $2/kg = $1,000.");
        assertThat(shownTexts(".queue")).containsExactly("Queue", "place 1", "4", "2,000 kg");
        assertThat(shownTexts(".space:changed")).containsExactly("2", "500 kg", "2", "$2/kg");
        type(KeyCode.END);
        assertThat(textOf("#revenue")).isEqualTo("$16,200");
        type(KeyCode.LEFT);
        assertThat(step()).isEqualTo(7);
        type(KeyCode.HOME);
        assertThat(textOf("#taken")).isEqualTo("0 / 2");
        push(KeyCode.SHORTCUT, KeyCode.RIGHT);
        assertThat(step()).isEqualTo(8);
    }

    @Test
    void spacePlaysAndPausesEvenAfterAButtonWasClicked() {
        clickOn("#stepButton").type(KeyCode.SPACE);
        assertThat(textOf("#playButton")).isEqualTo("Pause");
        interact(() -> clock.advance(3));
        assertThat(step()).isEqualTo(5);
        type(KeyCode.SPACE);
        interact(() -> clock.advance(3));
        assertThat(step()).isEqualTo(5);
        clickOn("#rewindButton");
        assertThat(step()).isZero();
    }

    @Test
    void aStepIsAnimatedButASeekIsNot() {
        interact(() -> {
            app.player.step();
            Label fee = lookup(".fee-paid").query();
            assertThat(fee.isVisible()).isTrue();
            app.player.seek(2);
            assertThat(fee.isVisible()).isFalse();
            assertThat(lookup(".car").<Node>queryAll()).allMatch(car -> car.getOpacity() == 1);
            app.settings.motion.set(false);
            app.player.step();
            assertThat(fee.isVisible()).isFalse();
        });
    }

    @Test
    void theFeeInTheLotIsThatOfTheLatestStep() {
        open(Sample.STATEMENT_2, 0);
        interact(() -> {
            app.player.step();
            app.player.step();
            assertThat(lookup(".fee-paid").<Label>queryAll()).singleElement().satisfies(fee -> {
                assertThat(fee.getText()).isEqualTo("+$200");
                assertThat(fee.getWidth()).isBetween(fee.prefWidth(-1), fee.prefWidth(-1) + 1);
            });
        });
    }

    @Test
    void aSpaceIsMarkedAsEnteredOnlyAtTheStepOfItsCar() {
        open(Sample.STATEMENT_2, 2);
        assertThat(shownTexts(".space:entered")).containsExactly("1", "100 kg", "2", "$2/kg");
        open(Sample.STATEMENT_2, 8);
        assertThat(read(() -> lookup(".space:entered").queryAll())).isEmpty();
    }

    @Test
    void theChartTheListAndTheJumpsSeek() {
        open(Sample.STATEMENT_2, 0);
        clickOn(".day-chart");
        assertThat(textOf("#readout")).isEqualTo("Event 4:  $5,200,  2 waiting");
        assertThat(step()).isEqualTo(4);
        clickOn("Car 3 parks in space 1");
        assertThat(step()).isEqualTo(1);
        shortcut(KeyCode.J);
        assertThat(step()).isEqualTo(2);
        shortcut(KeyCode.U);
        assertThat(step()).isEqualTo(6);
        shortcut(KeyCode.L);
        assertThat(step()).isEqualTo(4);
        shortcut(KeyCode.G);
        awaitForm();
        fill(0, "9");
        clickOn("Go");
        assertThat(textOf(".form .problem")).contains("from 0 to 8");
        fill(0, "7");
        clickOn("Go");
        backToWindow();
        assertThat(step()).isEqualTo(7);
    }

    @Test
    void theLotAndTheTablesShareOneSelection() {
        open(Sample.STATEMENT_2, 4);
        clickOn(".queue .car");
        TableView<Integer> cars = read(() -> lookup("#cars").queryTableView());
        assertThat(read(() -> cars.getSelectionModel().getSelectedItem())).isEqualTo(2);
        assertThat(shownTexts(".story").get(1)).contains("waits 2 events and parks in space 2");
        type(KeyCode.ESCAPE);
        interact(stage::requestFocus);

        clickOn("Fee").clickOn("Fee");
        assertThat(read(() -> List.copyOf(cars.getItems()))).containsExactly(4, 3, 2, 1);
        assertThat(read(() -> cars.getSelectionModel().getSelectedItem())).isEqualTo(2);
        shortcut(KeyCode.F);
        write("4");
        clickOn("To parking");
        assertThat(step()).isEqualTo(6);
        assertThat(read(() -> lookup(".space .outline:selected").queryAll())).hasSize(1);

        shortcut(KeyCode.DIGIT3);
        clickOn("$1,200");
        assertThat(shownTexts(".space:selected")).contains("$2/kg");
    }

    @Test
    void theKeyboardReachesEverySpace() {
        interact(() -> lookup(".space").match(Node::isFocusTraversable).query().requestFocus());
        type(KeyCode.UP).type(KeyCode.ENTER);
        assertThat(shownTexts(".story")).contains("Space 16, $8/kg");
    }

    @Test
    void theKeyboardSortsATable() {
        open(Sample.STATEMENT_2, 0);
        shortcut(KeyCode.DIGIT3);
        push(KeyCode.SHIFT, KeyCode.F10).clickOn("Sort by Rate");
        assertThat(read(() -> List.copyOf(lookup("#spaces").queryTableView().getItems())))
                .containsExactly(2, 1);
    }

    @Test
    void aReloadKeepsATablesOrder() throws IOException {
        Path file = open("day.in", "3 1 9 5 7 1 1 -1");
        shortcut(KeyCode.DIGIT3);
        push(KeyCode.SHIFT, KeyCode.F10).clickOn("Sort by Rate");
        Files.writeString(file, "3 1 9 7 5 1 1 -1");
        push(KeyCode.F5);
        awaitJobs();
        assertThat(read(() -> List.copyOf(lookup("#spaces").queryTableView().getItems())))
                .containsExactly(3, 2, 1);
    }

    @Test
    void theLargestRevenuesSortInOrder() throws IOException {
        // Space 1 serves ten cars and earns $10,000,000,000,000; space 2 earns $1,000,000.
        String others =
                IntStream.rangeClosed(3, 11).mapToObj(car -> car + " -" + car).collect(Collectors.joining(" "));
        open("day.in", "2 11 1000000 1 " + "1000000 ".repeat(11) + "1 2 -1 -2 " + others);
        shortcut(KeyCode.DIGIT3);
        push(KeyCode.SHIFT, KeyCode.F10).clickOn("Sort by Revenue");
        assertThat(read(() -> List.copyOf(lookup("#spaces").queryTableView().getItems())))
                .containsExactly(2, 1);
    }

    @Test
    void theChartsReadoutFollowsTheDayUnderAPointerThatStandsStill() {
        clickOn(".day-chart");
        open(Sample.STATEMENT_1, 0);
        assertThat(textOf("#readout")).startsWith("Event 4:  $1,300");
    }
}
