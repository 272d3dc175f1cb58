package garage.ui.dialogs;

/** What the user chose. Closing the dialog is {@link #CANCEL}. */
public enum Answer {
    YES,
    NO,
    CANCEL
}
