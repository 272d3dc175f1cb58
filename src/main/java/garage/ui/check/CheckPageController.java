package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.CheckResult;
import garage.check.Report;
import garage.check.ReportText;
import garage.check.trial.Excerpt;
import garage.check.trial.Finding;
import garage.check.trial.Run;
import garage.check.trial.Verdict;
import garage.ui.details.PageController;
import garage.ui.jobs.Notifications;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import garage.ui.view.Paragraph;
import garage.ui.view.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;

/** The Check tab: the verdict, the cars, and where to look. The FXML binds its labels to {@link #getHeading}. */
public final class CheckPageController implements PageController {
    private static final PseudoClass PASSED = PseudoClass.getPseudoClass("passed");
    private static final PseudoClass WARNED = PseudoClass.getPseudoClass("warned");
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");
    private static final double WIDTH_EMS = 26;
    private static final double EMS_A_KEY = 3;

    private final CheckModel checkModel;
    private final Playback playback;
    private final Player player;
    private final Notifications notifications;
    private final Theme theme;
    private final ObservableValue<CheckHeading> heading;
    private final BooleanProperty outputUnfolded = new SimpleBooleanProperty();
    private final BooleanProperty errorsUnfolded = new SimpleBooleanProperty();
    private final BooleanProperty fileUnfolded = new SimpleBooleanProperty();
    /** Reading its own prints is why someone runs a program on one day. */
    private final BooleanProperty ownErrorsUnfolded = new SimpleBooleanProperty(true);

    @FXML
    private Pane page;

    @FXML
    private ScrollPane scroller;

    @FXML
    private Label verdict;

    @FXML
    private Label answer;

    @FXML
    private Pane sourceChanged;

    @FXML
    private Pane details;

    @FXML
    private Button againButton;

    @FXML
    private Pane otherDay;

    public CheckPageController(
            CheckModel checkModel, Playback playback, Player player, Notifications notifications, Theme theme) {
        this.checkModel = checkModel;
        this.playback = playback;
        this.player = player;
        this.notifications = notifications;
        this.theme = theme;
        heading = checkModel.stateProperty().map(CheckHeading::new);
    }

    public CheckHeading getHeading() {
        return heading.getValue();
    }

    public ObservableValue<CheckHeading> headingProperty() {
        return heading;
    }

    @FXML
    private void initialize() {
        page.prefWidthProperty().bind(theme.emProperty().multiply(WIDTH_EMS));
        otherDay.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> report().flatMap(Report::verdict)
                                .filter(shown -> !checkModel.reportedDay.isShowing(shown))
                                .isPresent(),
                        checkModel.stateProperty(),
                        playback.timelineProperty()));
        sourceChanged.visibleProperty().bind(checkModel.sourceChangedProperty());
        page.addEventFilter(KeyEvent.KEY_PRESSED, this::scroll);
        heading.subscribe(shown -> {
            verdict.pseudoClassStateChanged(PASSED, shown.isPassed());
            verdict.pseudoClassStateChanged(WARNED, shown.hasWarnings());
            verdict.pseudoClassStateChanged(FAILED, shown.isWrong());
            answer.pseudoClassStateChanged(FAILED, shown.isWrong());
            // The focus must not drift to whichever control comes next.
            if (details.isFocusWithin()) {
                takeFocus();
            }
            details.getChildren().setAll(result().map(this::detailsOf).orElse(List.of()));
            scroller.setVvalue(0);
        });
    }

    private List<Node> detailsOf(CheckResult result) {
        List<Node> nodes = new ArrayList<>();
        if (result.report() instanceof Report.Passed passed) {
            nodes.addAll(section(text("check.warnings"), passed.warnings()));
        } else if (result.report() instanceof Report.NotCompiled failed) {
            nodes.add(new CompileErrorView(failed.error()));
        } else if (result.report().failure().isPresent()) {
            Report.Failure failure = result.report().failure().get();
            nodes.add(
                    failure.smallest().kind() == Verdict.Kind.WRONG_ANSWER
                            ? new CarTable(
                                    failure,
                                    step -> checkModel.reportedDay.goTo(result.report(), step, player),
                                    currentStep(failure))
                            : new Paragraph(
                                    text("check.comparison", failure.smallest().comparison())));
            nodes.addAll(section(text("check.where"), failure.findings()));
        }
        result.report()
                .verdict()
                .ifPresent(shown ->
                        nodes.addAll(streamsOf(shown, result.report().ownInput().isPresent())));
        nodes.addAll(section(
                text("check.notes"), result.notes().stream().map(Finding::new).toList()));
        return nodes;
    }

    private List<Node> streamsOf(Verdict shown, boolean isOwnDay) {
        boolean wasCutShort = shown.kind() == Verdict.Kind.CRASH || shown.run().ending() != Run.Ending.EXITED;
        List<Node> views = new ArrayList<>();
        shown.run().streams().ifPresent(streams -> {
            if (!streams.output().isEmpty()) {
                views.add(new StreamView(text("stream.output"), streams.output(), wasCutShort, outputUnfolded));
            }
            if (!streams.errors().isEmpty()) {
                views.add(new StreamView(
                        text("stream.errors"),
                        streams.errors(),
                        wasCutShort,
                        isOwnDay ? ownErrorsUnfolded : errorsUnfolded));
            }
            if (!streams.file().isEmpty()) {
                views.add(new StreamView(
                        text("stream.file", Excerpt.inline(streams.fileName())),
                        streams.file(),
                        wasCutShort,
                        fileUnfolded));
            }
        });
        views.forEach(view -> view.addEventHandler(ActionEvent.ACTION, event -> reveal(view)));
        return views;
    }

    /** Scrolls down as far as it takes to show a part's end. */
    private void reveal(Node part) {
        page.applyCss();
        page.layout();
        Node content = scroller.getContent();
        double below =
                content.sceneToLocal(part.localToScene(part.getLayoutBounds())).getMaxY()
                        - scroller.getViewportBounds().getHeight();
        if (below > 0) {
            scroller.setVvalue(Math.max(scroller.getVvalue(), below / hiddenHeight()));
        }
    }

    private double hiddenHeight() {
        return scroller.getContent().getLayoutBounds().getHeight()
                - scroller.getViewportBounds().getHeight();
    }

    /** 0 while another day is showing. */
    private ObservableValue<Integer> currentStep(Report.Failure failure) {
        return playback.momentProperty()
                .map(moment -> checkModel.reportedDay.isShowing(failure.smallest()) ? moment.step() : 0);
    }

    private static List<Node> section(String title, List<Finding> findings) {
        Label heading = new Label(title);
        heading.getStyleClass().add("heading");
        return findings.isEmpty()
                ? List.of()
                : Stream.<Node>concat(Stream.of(heading), findings.stream().map(FindingView::new))
                        .toList();
    }

    private Optional<CheckResult> result() {
        return checkModel.stateProperty().get().outcome();
    }

    private Optional<Report> report() {
        return result().map(CheckResult::report);
    }

    /** From anywhere in the tab, its buttons included. A stream's text scrolls by itself. */
    private void scroll(KeyEvent event) {
        double viewport = scroller.getViewportBounds().getHeight();
        double line = EMS_A_KEY * theme.emProperty().get();
        double pixels =
                switch (event.getCode()) {
                    case UP -> -line;
                    case DOWN -> line;
                    case PAGE_UP -> line - viewport;
                    case PAGE_DOWN -> viewport - line;
                    default -> 0;
                };
        double hidden = hiddenHeight();
        if (pixels != 0 && hidden > 0 && !(event.getTarget() instanceof TextArea)) {
            scroller.setVvalue(Math.max(0, Math.min(1, scroller.getVvalue() + pixels / hidden)));
            event.consume();
        }
    }

    @FXML
    private void checkAgain() {
        checkModel.checkAgain();
    }

    @FXML
    private void runOnThisDay() {
        // The tab is there only once a solution has been chosen.
        checkModel.runOnThisDay(() -> {});
    }

    @FXML
    private void showTheDay() {
        againButton.requestFocus();
        report().ifPresent(shown -> checkModel.reportedDay.goTo(
                shown, shown.failure().map(Report.Failure::step).orElse(0), player));
    }

    @FXML
    private void copyReport() {
        result().ifPresent(shown -> {
            Clipboard.getSystemClipboard()
                    .setContent(Map.of(
                            DataFormat.PLAIN_TEXT,
                            ReportText.of(shown.report(), shown.options().seed())));
            notifications.say(text("check.copied"));
        });
    }

    @Override
    public void takeFocus() {
        againButton.requestFocus();
    }
}
