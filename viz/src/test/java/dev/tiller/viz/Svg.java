package dev.tiller.viz;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A drawing, read back. */
record Svg(Document document) {
    static Svg parse(String text) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        return new Svg(factory.newDocumentBuilder().parse(new InputSource(new StringReader(text))));
    }

    /** The lines of text in the shape with this id. */
    List<String> lines(String id) {
        return texts(id).stream()
                .map(text -> text.getTextContent().replace('\u00a0', ' ').strip())
                .toList();
    }

    /** How far down the page a shape's first line is. */
    double top(String id) {
        return Double.parseDouble(texts(id).get(0).getAttribute("y"));
    }

    private List<Element> texts(String id) {
        List<Element> found = new ArrayList<>();
        NodeList all = document.getElementsByTagName("text");
        for (int i = 0; i < all.getLength(); i++) {
            if (((Element) all.item(i).getParentNode()).getAttribute("id").equals(id)) {
                found.add((Element) all.item(i));
            }
        }
        return found;
    }
}
