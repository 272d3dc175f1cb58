package garage.ui.practice;

import static org.assertj.core.api.Assertions.assertThat;

import garage.generate.DayGenerator;
import garage.input.Sample;
import garage.simulation.Timeline;
import garage.ui.ManualClock;
import garage.ui.details.SidePanel;
import garage.ui.document.OpenDocument;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notifications;
import garage.ui.playback.Horizon;
import garage.ui.playback.LotPick;
import garage.ui.playback.Narration;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import garage.ui.playback.Selection;
import garage.ui.playback.Speed;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PracticeTest {
    private final OpenDocument document = new OpenDocument(Sample.STATEMENT_2, new Jobs(Runnable::run, Runnable::run));
    private final Playback playback = document.playback();
    private final ManualClock clock = new ManualClock();
    private final Player player = new Player(playback, clock, new SimpleObjectProperty<>(Speed.ONE));
    private final Selection selection = new Selection(playback);
    private final SidePanel sidePanel = new SidePanel(selection);
    private final Practice practice =
            new Practice(document, player, selection, sidePanel, new Notifications(), new DayGenerator(1));

    private Practice.Prompt prompt() {
        return practice.promptProperty().get();
    }

    private void answer(String... typed) {
        for (String each : typed) {
            practice.goOn(each);
            clock.advance(10);
        }
    }

    @Test
    void playbackCannotPassAQuestionUntilItIsAnswered() {
        practice.setActive(true);
        player.end();
        player.playOrPause();
        answer("2");
        assertThat(playback.horizon()).isEqualTo(new Horizon(0, true));
        assertThat(playback.spacesProperty().get())
                .noneMatch(space -> space.firstFreeProperty().get());
        answer("1");
        assertThat(playback.step()).isEqualTo(1);
        assertThat(Narration.sentence(playback.momentProperty().get())).isEqualTo("Car 1 arrives. Where does it go?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2         | Space 2 is cheaper, but space 1 has the lower number.
            1 q       | A car waits only when every space is taken. Now 1 of 2 are taken.
            1 1       | Car 3 is in space 1. A car takes the free space with the lowest number.
            1 2 2     | Car 1 is in space 2, and no space is free. Then a car must wait.
            1 2 Q Q 4 | Car 4 came at event 4, but car 2 has waited since event 3 and goes first.
            """)
    void aWrongAnswerIsExplainedInTheDaysNumbers(String answers, String why) {
        practice.setActive(true);
        answer(answers.split(" "));
        assertThat(prompt().detail()).isEqualTo("✗ " + why);
    }

    @Test
    void stepsWithNoChoicePlayAndOnlyFirstTriesCount() {
        practice.setActive(true);
        answer("2", "q", "1", "9", "2", "1", "q");
        practice.showMe();
        answer("", "3", "2");
        assertThat(playback.step()).isEqualTo(8);
        assertThat(prompt())
                .isEqualTo(new Practice.Prompt(
                        Practice.Phase.FINISHED,
                        "2 of 5 right at the first try",
                        "The rule missed most: a car waits when every space is taken.",
                        Practice.Tone.PLAIN));
    }

    @Test
    void showMeStaysOnItsStepUntilTheUserGoesOn() {
        practice.setActive(true);
        answer("1", "2", "q", "q");
        practice.showMe();
        clock.advance(10);
        assertThat(Narration.sentence(playback.momentProperty().get()))
                .startsWith("Car 1 leaves space 2. Car 2 is first");
        practice.answer(new LotPick.Car(4));
        assertThat(playback.horizon()).isEqualTo(new Horizon(5, true));
        answer("");
        assertThat(prompt().headline()).isEqualTo("4 of 5 right at the first try");
    }

    @Test
    void betweenQuestionsTheBarSaysWhetherTheDayPlaysAndWhereEnterGoes() {
        practice.setActive(true);
        answer("1");
        player.back();
        assertThat(prompt().detail()).endsWith("Press Enter to go to the next question.");
        player.end();
        answer("2", "q", "q");
        practice.goOn("2");
        assertThat(prompt().detail()).isEqualTo("✓ Right. The day plays on to the end. Enter skips there.");
        player.pause();
        assertThat(prompt().detail()).isEqualTo("✓ Right. Press Enter to go to the end.");
        practice.goOn("");
        assertThat(prompt().phase()).isEqualTo(Practice.Phase.FINISHED);
    }

    @Test
    void leavingPutsBackTheDayTheStepTheSelectionAndTheTab() {
        player.seek(5);
        selection.selectSpace(2);
        sidePanel.show(SidePanel.Page.INPUT);
        practice.setActive(true);
        practice.finish();
        practice.goOn("");
        assertThat(playback.timeline().day()).isNotEqualTo(Sample.STATEMENT_2.day());
        assertThat(prompt().phase()).isEqualTo(Practice.Phase.ASKING_FOR_A_SPACE);

        practice.setActive(false);
        assertThat(List.of(
                        playback.timeline().day(),
                        playback.step(),
                        selection.spaceProperty().get(),
                        sidePanel.pageProperty().get(),
                        playback.horizon()))
                .containsExactly(Sample.STATEMENT_2.day(), 5, 2, SidePanel.Page.INPUT, new Horizon(8, false));
        assertThat(selection.offer(new LotPick.Queue())).isFalse();
    }

    @Test
    void aNewDayIsShortAndAsksAboutEveryRule() {
        DayGenerator generator = new DayGenerator(2);
        for (int made = 0; made < 50; made++) {
            Timeline day = PracticeDays.next(generator);
            List<Rule> rules = Stream.iterate(
                            Prediction.after(0, day),
                            Optional::isPresent,
                            asked -> Prediction.after(asked.get().step(), day))
                    .map(asked -> asked.get().rule())
                    .toList();
            assertThat(rules).hasSizeLessThan(12).contains(Rule.LOWEST_NUMBER, Rule.WAIT_IF_FULL, Rule.FIRST_IN_QUEUE);
        }
    }

    @Test
    void theLotShowsTheQuestion() {
        practice.setActive(true);
        assertThat(playback.queueProperty().get().arriving()).isEqualTo(3);
        practice.answer(new LotPick.Car(3));
        assertThat(playback.step())
                .as("a click on the arriving car is no answer")
                .isZero();
        answer("1", "2", "й", "ㅂ");
        assertThat(playback.queueProperty().get().arriving()).isZero();
        assertThat(playback.spacesProperty().get())
                .extracting(space -> space.carProperty().get() + " "
                        + space.changedProperty().get())
                .containsExactly("3 false", "0 true");
    }

    @Test
    void finishingAtOnceClaimsNothingAndANewDayRepeatsTheLastScore() {
        practice.setActive(true);
        practice.finish();
        assertThat(prompt().headline() + prompt().detail()).isEqualTo("No question was answered");
        answer("", "1");
        practice.finish();
        answer("");
        assertThat(prompt().detail()).isEqualTo("Last day: 1 of 1 right at the first try.");
    }
}
