package dev.langpath.thymeleaf;

import dev.langpath.web.LocalizedPage;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/** {@code <i18n:alternates/>} writes a page's canonical URL and those of its versions, for search engines. */
final class AlternatesTag extends AbstractElementTagProcessor {

    private static final String ERROR_STATUS = "jakarta.servlet.error.status_code";

    private final Pages pages;

    AlternatesTag(String prefix, Pages pages) {
        super(TemplateMode.HTML, prefix, "alternates", true, null, false, LangAttribute.PRECEDENCE);
        this.pages = pages;
    }

    @Override
    protected void doProcess(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        LocalizedPage page = pages.page(context);
        if (page == null || ((IWebContext) context).getExchange().getAttributeValue(ERROR_STATUS) != null) {
            handler.removeElement();
            return;
        }
        StringBuilder links =
                new StringBuilder("<link rel=\"canonical\" href=\"" + Markup.text(page.canonicalUrl()) + "\">");
        page.alternates()
                .forEach((language, url) -> links.append("\n<link rel=\"alternate\" hreflang=\"")
                        .append(Markup.text(language))
                        .append("\" href=\"")
                        .append(Markup.text(url))
                        .append("\">"));
        handler.replaceWith(links.toString(), false);
    }
}
