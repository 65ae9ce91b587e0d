package example;

import dev.quintet.rasl.Rasl;

final class Main {
    public static void main(String[] args) {
        String id = Rasl.compile("Receipt receipt { id = {id} }")
                .answer("<receipt id='7'/>")
                .get("id")
                .asText();
        if (!id.equals("7")) {
            throw new AssertionError(id);
        }
    }
}
