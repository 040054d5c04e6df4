package dev.langpath.servertests.boot4;

import dev.langpath.servertests.SliceContract;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;

@WebMvcTest(properties = "langpath.supported-locales=en,es")
class ExistingTestsTest extends SliceContract.WithoutRedirects {}
