package dev.langpath.sample;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.web.util.UriUtils;

/** A care guide in one language, as a database would hold it. The versions of a guide share its id. */
public record Guide(int id, Locale locale, String slug, String title, String text) {

    private static final List<Guide> ALL = List.of(
            of(1, "en", "watering", "Watering", "Wait until the top of the soil is dry, then water well."),
            of(1, "es", "riego", "Riego", "Espera a que se seque la superficie y riega a fondo."),
            of(1, "pl", "podlewanie", "Podlewanie", "Poczekaj, aż wierzch ziemi przeschnie, i podlej obficie."),
            of(1, "ar", "الري", "الري", "انتظر حتى يجف سطح التربة، ثم اسقِ جيدًا."),
            of(1, "ja", "水やり", "水やり", "土の表面が乾いてから、たっぷり水をあげましょう。"),
            of(2, "en", "light", "Light", "Ferns like a bright room, out of the direct sun."),
            of(2, "es", "luz", "Luz", "A los helechos les gusta la claridad, sin sol directo."),
            of(2, "pl", "swiatlo", "Światło", "Paprocie lubią jasne pokoje bez ostrego słońca."),
            of(2, "ar", "الضوء", "الضوء", "تحب السراخس الغرف المضيئة بعيدًا عن الشمس المباشرة."),
            of(2, "ja", "日当たり", "日当たり", "シダは直射日光の当たらない明るい部屋を好みます。"),
            of(3, "en", "repotting", "Repotting", "Move up one size in spring, when roots fill the pot."),
            of(3, "es", "trasplante", "Trasplante", "Cambia de maceta en primavera, si las raíces la llenan."));

    private static Guide of(int id, String tag, String slug, String title, String text) {
        return new Guide(id, Locale.forLanguageTag(tag), slug, title, text);
    }

    static Stream<Guide> all() {
        return ALL.stream();
    }

    /** This guide's path in each language that it is written in. */
    Map<Locale, String> paths() {
        return all().filter(version -> version.id == id).collect(Collectors.toMap(Guide::locale, Guide::path));
    }

    String path() {
        return "/guides/" + UriUtils.encodePathSegment(slug, StandardCharsets.UTF_8);
    }
}
