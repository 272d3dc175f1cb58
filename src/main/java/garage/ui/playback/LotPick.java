package garage.ui.playback;

/** Something in the lot that the user has clicked, or named with the keyboard. */
public sealed interface LotPick {
    record Space(int number) implements LotPick {}

    record Car(int number) implements LotPick {}

    record Queue() implements LotPick {}
}
