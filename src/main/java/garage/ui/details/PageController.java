package garage.ui.details;

/** The controller of one of the side panel's pages. */
public interface PageController {
    /** Gives the keyboard to the page's main control. */
    void takeFocus();
}
