package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.CheckResult;
import garage.check.Report;
import garage.check.ReportText;
import garage.check.trial.Finding;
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
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;

/** The Check tab: the verdict, the cars, and where to look. The FXML binds its labels to {@link #getHeading}. */
public final class CheckPageController implements PageController {
    private static final PseudoClass PASSED = PseudoClass.getPseudoClass("passed");
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");
    private static final double WIDTH_EMS = 26;
    private static final double EMS_A_KEY = 3;

    private final CheckModel checkModel;
    private final Playback playback;
    private final Player player;
    private final Notifications notifications;
    private final Theme theme;
    private final ObservableValue<CheckHeading> heading;

    @FXML
    private Pane page;

    @FXML
    private ScrollPane scroller;

    @FXML
    private Label verdict;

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
                        () -> failure()
                                .filter(failure -> !checkModel.isShowing(failure))
                                .isPresent(),
                        checkModel.stateProperty(),
                        playback.timelineProperty()));
        page.addEventFilter(KeyEvent.KEY_PRESSED, this::scroll);
        checkModel.stateProperty().subscribe(state -> {
            boolean passed = result().filter(shown -> shown.report() instanceof Report.Passed)
                    .isPresent();
            verdict.pseudoClassStateChanged(PASSED, passed);
            verdict.pseudoClassStateChanged(FAILED, result().isPresent() && !passed);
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
        } else if (result.report() instanceof Report.Failure failure) {
            nodes.add(
                    failure.smallest().kind() == Verdict.Kind.WRONG_ANSWER
                            ? new CarTable(
                                    failure, step -> checkModel.goTo(failure, step, player), currentStep(failure))
                            : new Paragraph(
                                    text("check.comparison", failure.smallest().comparison())));
            nodes.addAll(section(text("check.where"), failure.findings()));
        }
        nodes.addAll(section(
                text("check.notes"), result.notes().stream().map(Finding::new).toList()));
        return nodes;
    }

    /** 0 while another day is showing. */
    private ObservableValue<Integer> currentStep(Report.Failure failure) {
        return playback.momentProperty().map(moment -> checkModel.isShowing(failure) ? moment.step() : 0);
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

    private Optional<Report.Failure> failure() {
        return result().flatMap(shown -> shown.report().failure());
    }

    /** From anywhere in the tab, its buttons included. */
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
        double hidden = scroller.getContent().getLayoutBounds().getHeight() - viewport;
        if (pixels != 0 && hidden > 0) {
            scroller.setVvalue(Math.max(0, Math.min(1, scroller.getVvalue() + pixels / hidden)));
            event.consume();
        }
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
