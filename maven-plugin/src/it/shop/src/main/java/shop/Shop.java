package shop;

import dev.langpath.Translator;

class Shop {

    String summary(Translator t) {
        String items = Messages.of(t).cart().items(3);
        return items + t.text("Thank you");
    }
}
