package dev.tiller.demos;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.DoubleWriter;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.display.BlackboardDisplay;
import dev.tiller.blackboard.display.TextStyle;

/** The blackboard on its own: a client writes a value, a pntOS plugin reads it, and the activity stream shows both. */
public final class TenLines {
    private TenLines() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        Blackboard board = new Blackboard();
        board.activity().enable();
        DoubleWriter speed = board.client("odometer", "/vehicle").doubleWriter("speed_mps");
        speed.set(12.5);
        try (KeyValueStore vehicle = board.registry("logger").batchStart("vehicle")) {
            System.out.println(vehicle.get("speed_mps", Double.class).orElseThrow());
        }
        System.out.print(
                new BlackboardDisplay(TextStyle.ASCII).activity(board.activity().items()));
    }
}
