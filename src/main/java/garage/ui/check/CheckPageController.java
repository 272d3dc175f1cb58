package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.CheckResult;
import garage.check.Report;
import garage.check.ReportText;
import garage.check.trial.Finding;
import garage.check.trial.Verdict;
import garage.ui.details.PageController;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import garage.ui.view.Theme;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Pane;

/** The Check tab: the verdict, the cars, and where to look. */
public final class CheckPageController implements PageController {
    private static final PseudoClass PASSED = PseudoClass.getPseudoClass("passed");
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");
    private static final double WIDTH_EMS = 26;

    private final CheckModel checkModel;
    private final Playback playback;
    private final Player player;
    private final Theme theme;
    private Optional<CheckResult> result = Optional.empty();

    @FXML
    private Pane page;

    @FXML
    private Label verdict;

    @FXML
    private Label subject;

    @FXML
    private Pane answers;

    @FXML
    private Label expected;

    @FXML
    private Label answer;

    @FXML
    private Pane details;

    @FXML
    private Button againButton;

    @FXML
    private Button showButton;

    @FXML
    private Button copyButton;

    public CheckPageController(CheckModel checkModel, Playback playback, Player player, Theme theme) {
        this.checkModel = checkModel;
        this.playback = playback;
        this.player = player;
        this.theme = theme;
    }

    @FXML
    private void initialize() {
        page.prefWidthProperty().bind(theme.emProperty().multiply(WIDTH_EMS));
        answers.managedProperty().bind(answers.visibleProperty());
        showButton.managedProperty().bind(showButton.visibleProperty());
        checkModel.stateProperty().subscribe(this::show);
        playback.timelineProperty().subscribe(timeline -> offerTheDay());
    }

    private void show(CheckState state) {
        result = state instanceof CheckState.Finished finished ? Optional.of(finished.result()) : Optional.empty();
        details.getChildren().clear();
        answers.setVisible(false);
        verdict.pseudoClassStateChanged(
                PASSED,
                result.filter(shown -> shown.report() instanceof Report.Passed).isPresent());
        verdict.pseudoClassStateChanged(FAILED, failure().isPresent());
        copyButton.setDisable(result.isEmpty());
        offerTheDay();
        if (state instanceof CheckState.Running running) {
            verdict.setText(text("check.running"));
            subject.setText(running.solution());
        } else if (state instanceof CheckState.Stopped stopped) {
            verdict.setText(text("check.stopped"));
            subject.setText(stopped.reason());
        }
        result.ifPresent(this::showResult);
    }

    private void showResult(CheckResult shown) {
        String name = shown.solution().name();
        verdict.setText(text(
                shown.report() instanceof Report.Passed ? "check.good" : "check.bad",
                CheckModel.headline(shown.report())));
        subject.setText(failure()
                .map(failure ->
                        text("check.subject", name, failure.smallest().trial().size()))
                .orElse(text("check.passed.detail", name, shown.options().seed())));
        failure().ifPresent(this::showFailure);
        if (shown.report() instanceof Report.Passed passed) {
            addSection(text("check.warnings"), passed.warnings());
        } else if (shown.report() instanceof Report.NotCompiled failed) {
            subject.setText(failed.error());
        }
        addSection(text("check.notes"), shown.notes().stream().map(Finding::new).toList());
    }

    private void showFailure(Report.Failure failure) {
        Verdict failed = failure.smallest();
        failure.summary().forEach(line -> details.getChildren().add(FindingView.paragraph(line)));
        if (failed.kind() == Verdict.Kind.WRONG_ANSWER) {
            expected.setText(Long.toString(failed.trial().expected().ofDay(failed.day())));
            answer.setText(failed.answers().get(failed.day() - 1).toString());
            answers.setVisible(true);
            details.getChildren()
                    .add(new CarTable(failure, step -> checkModel.goTo(failure, step, player), currentStep(failure)));
        } else {
            details.getChildren().add(FindingView.paragraph(text("check.comparison", failed.comparison())));
        }
        addSection(text("check.where"), failure.findings());
    }

    /** 0 while another day is showing. */
    private ObservableValue<Integer> currentStep(Report.Failure failure) {
        return playback.momentProperty().map(moment -> checkModel.isShowing(failure) ? moment.step() : 0);
    }

    private void addSection(String title, List<Finding> findings) {
        if (!findings.isEmpty()) {
            Label heading = new Label(title);
            heading.getStyleClass().add("heading");
            details.getChildren().add(heading);
            findings.forEach(finding -> details.getChildren().add(new FindingView(finding)));
        }
    }

    private Optional<Report.Failure> failure() {
        return result.flatMap(shown -> shown.report().failure());
    }

    private void offerTheDay() {
        showButton.setVisible(
                failure().filter(failure -> !checkModel.isShowing(failure)).isPresent());
    }

    @FXML
    private void checkAgain() {
        checkModel.checkAgain();
    }

    @FXML
    private void showTheDay() {
        againButton.requestFocus();
        failure().ifPresent(failure -> checkModel.goTo(failure, failure.step(), player));
    }

    @FXML
    private void copyReport() {
        result.ifPresent(shown -> Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        ReportText.of(shown.report(), shown.options().seed()))));
    }

    @Override
    public void takeFocus() {
        againButton.requestFocus();
    }
}
