package dev.langpath.autoconfigure;

import dev.langpath.Translations;
import dev.langpath.messagesource.LangpathMessageSource;
import dev.langpath.thymeleaf.I18nDialect;
import java.util.Locale;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;

/** The page that {@link FirstPageWarmUp} renders. It is a separate class because Thymeleaf may be absent. */
final class SamplePage {

    private SamplePage() {}

    /** Uses a new engine, because the application's cannot be configured any more once it has rendered a page. */
    static String render(Translations samples, String key) {
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setMessageSource(new LangpathMessageSource(samples));
        new I18nDialect(samples, null, "", (namespace, locale) -> null).addTo(engine);
        String template = "<a th:href=\"@{~/home}\" th:text=\"#{" + key + "('Ann')}\"></a>";
        return engine.process(template, new Context(Locale.ENGLISH));
    }
}
