package dev.langpath.thymeleaf;

import dev.langpath.routing.RoutedPage;
import dev.langpath.web.LocalizedPage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;
import org.unbescape.html.HtmlEscape;
import org.unbescape.uri.UriEscape;

/** {@code <i18n:switcher/>} leads to this page in each of its languages, by links or by a form. Neither has script. */
final class SwitcherTag extends AbstractElementTagProcessor {

    private static final String CLASS = "langpath-switcher";
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    private final Pages pages;

    SwitcherTag(String prefix, Pages pages) {
        super(TemplateMode.HTML, prefix, "switcher", true, null, false, TextAttribute.PRECEDENCE);
        this.pages = pages;
    }

    @Override
    protected void doProcess(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        Map<String, String> attributes = new LinkedHashMap<>(tag.getAttributeMap());
        Locale current = pages.locale(context);
        String type = option(context, attributes, "type", "links");
        String label =
                option(context, attributes, "label", pages.language(current).wordForLanguage());
        String submit = option(context, attributes, "submit", "OK");
        if (!type.equals("links") && !type.equals("select")) {
            throw new TemplateProcessingException(
                    "<" + tag.getElementCompleteName() + "> has type=\"" + type + "\". Write links or select.");
        }
        LocalizedPage page = pages.page(context);
        if (page == null) {
            handler.removeElement();
            return;
        }
        attributes.merge("class", CLASS, (own, ours) -> ours + " " + own);
        String content;
        if (type.equals("links")) {
            if (!attributes.containsKey("aria-labelledby")) {
                attributes.putIfAbsent("aria-label", label);
            }
            content = links(page, current);
        } else {
            String[] url = page.switchUrl(current).split("\\?", 2);
            attributes.put("method", "get");
            attributes.put("action", Markup.text(url[0]));
            content = (url.length > 1 ? hiddenFields(url[1]) : "") + select(page, current, label)
                    + "<button type=\"submit\">" + submit + "</button>";
        }
        String name = type.equals("links") ? "nav" : "form";
        IModelFactory factory = context.getModelFactory();
        IModel model = factory.createModel(Markup.openTag(factory, name, attributes));
        model.add(factory.createText(content));
        model.add(factory.createCloseElementTag(name));
        // Processed again for attributes such as th:aria-label, which Thymeleaf evaluates last.
        handler.replaceWith(model, true);
    }

    /** Takes one of the tag's own attributes, plain or with {@code th:}, and gives its value as markup. */
    private static String option(ITemplateContext context, Map<String, String> attributes, String name, String absent) {
        String plain = attributes.remove(name);
        String expression = attributes.remove("th:" + name);
        Object value = expression != null
                ? MessageCall.evaluate(context, HtmlEscape.unescapeHtml(expression))
                : HtmlEscape.unescapeHtml(plain);
        return Markup.text(Objects.toString(value, absent));
    }

    private String links(LocalizedPage page, Locale current) {
        StringBuilder links = new StringBuilder(512);
        for (Locale locale : offered(page, current)) {
            links.append(links.isEmpty() ? "<a href=\"" : "\n<a href=\"")
                    .append(Markup.text(page.switchUrl(locale)))
                    .append(locale.equals(current) ? "\" aria-current=\"page\"" : "\"")
                    .append(pages.language(locale).linkEnd())
                    .append("</a>");
        }
        return links.toString();
    }

    private String select(LocalizedPage page, Locale current, String label) {
        StringBuilder select = new StringBuilder(
                "<select name=\"" + Markup.text(pages.parameter()) + "\" aria-label=\"" + label + "\">");
        for (Locale locale : offered(page, current)) {
            Language language = pages.language(locale);
            select.append("<option value=\"")
                    .append(page instanceof RoutedPage routed ? Markup.text(routed.choice(locale)) : language.tag())
                    .append(locale.equals(current) ? "\" selected aria-current=\"page\"" : "\"")
                    .append(language.optionEnd())
                    .append("</option>");
        }
        return select.append("</select>").toString();
    }

    private List<Locale> offered(LocalizedPage page, Locale current) {
        List<Locale> versions = page.locales();
        return versions.contains(current)
                ? versions
                : pages.translations().locales().stream()
                        .filter(locale -> locale.equals(current) || versions.contains(locale))
                        .toList();
    }

    /** A browser drops the query of a form's action. */
    private String hiddenFields(String query) {
        StringBuilder fields = new StringBuilder();
        for (String pair : query.split("&")) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty() && !decode(parts[0]).equals(pages.parameter())) {
                fields.append("<input type=\"hidden\" name=\"")
                        .append(Markup.text(decode(parts[0])))
                        .append("\" value=\"")
                        .append(parts.length > 1 ? Markup.text(decode(parts[1])) : "")
                        .append("\">");
            }
        }
        return fields.toString();
    }

    private static String decode(String part) {
        return UriEscape.unescapeUriQueryParam(STRAY_PERCENT.matcher(part).replaceAll("%25"));
    }
}
