package dev.oriscript.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** The bill of materials has no parent, so nothing else keeps it in step with the modules. */
class BomTest {
  @Test
  void hasTheProjectsVersion() throws Exception {
    assertThat(read("bom", "/project/version")).isEqualTo(read(".", "/project/version"));
  }

  @Test
  void listsEveryPublishedJar() throws Exception {
    String published = "/project[not(properties/unpublished or packaging='pom')]/artifactId";
    List<String> jars = new ArrayList<>();
    for (String module : read(".", "/project/modules/module")) {
      jars.addAll(read(module, published));
    }

    assertThat(read("bom", "//dependency/artifactId")).containsExactlyInAnyOrderElementsOf(jars);
  }

  private static List<String> read(String module, String path) throws Exception {
    Document pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Repository.ROOT.resolve(module).resolve("pom.xml").toFile());
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, pom, XPathConstants.NODESET);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      texts.add(nodes.item(i).getTextContent());
    }
    return texts;
  }
}
