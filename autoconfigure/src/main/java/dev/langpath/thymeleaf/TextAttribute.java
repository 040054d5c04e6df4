package dev.langpath.thymeleaf;

import dev.langpath.Translations;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.processor.StandardTextTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;
import org.unbescape.html.HtmlEscape;

/** {@code i18n:text="key"} replaces an element's content with a message, as text. */
final class TextAttribute extends AbstractAttributeTagProcessor {

    /** After the attributes that choose and repeat an element, and before those that write its content. */
    static final int PRECEDENCE = StandardTextTagProcessor.PRECEDENCE - 10;

    private static final String NAME = "text";

    private final Translations translations;

    TextAttribute(String prefix, Translations translations) {
        super(TemplateMode.HTML, prefix, null, false, NAME, true, PRECEDENCE, false);
        this.translations = translations;
    }

    @Override
    protected void doProcess(
            ITemplateContext context,
            IProcessableElementTag tag,
            AttributeName name,
            @Nullable String value,
            IElementTagStructureHandler handler) {
        String prefix = getDialectPrefix();
        if (value == null || value.isBlank()) {
            // Only a model processor sees the content, and gathering it would slow down elements that have a key.
            handler.removeAttribute(name);
            handler.setAttribute(prefix + ":" + SourceTextAttribute.NAME, "");
            return;
        }
        MessageCall call = new MessageCall(translations, context, tag, prefix);
        handler.setBody(HtmlEscape.escapeHtml4Xml(call.text(call.key(value))), false);
        call.usedWith(NAME).forEach(handler::removeAttribute);
    }
}
