package dev.langpath.servertests.boot3;

import dev.langpath.servertests.SliceContract;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;

@WebMvcTest(properties = "langpath.supported-locales=en,es")
class WebMvcSliceTest extends SliceContract {}
