package org.sojourn.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.SAXParser;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.sojourn.core.Names;
import org.sojourn.core.Sojourn;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Needs;
import org.sojourn.model.Arc;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Study;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A study as XMI, one element to a line. Elements refer to each other by ids that are made from
 * their first names and then kept, so that an edit changes only its own lines.
 */
public final class StudyResource extends XMIResourceImpl {
  /** Lets any EMF-based editor open a study. */
  public static final class Factory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
      return new StudyResource(uri);
    }
  }

  private static final Pattern NOT_IN_ID = Pattern.compile("[^\\p{L}\\p{Nd}_-]+");
  private static final int LONGEST_ID = 60;

  private final Map<String, Integer> suffixes = new HashMap<>();
  private Map<EObject, Integer> lines = new HashMap<>();
  private boolean attaching;

  public StudyResource(URI uri) {
    super(uri);
    getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
    // An editor that saves through EMF then leaves the file alone if the study cannot be written.
    getDefaultSaveOptions()
        .put(OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER);
    getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);
  }

  /** Hands over the line that each element was read from. */
  public Map<EObject, Integer> takeLines() {
    Map<EObject, Integer> taken = lines;
    lines = new HashMap<>();
    return taken;
  }

  @Override
  public String getID(EObject element) {
    if (super.getID(element) == null
        && !isLoading()
        && !attaching
        && element.eResource() == this
        && needsId(element)) {
      setID(element, freshId(element));
    }
    return super.getID(element);
  }

  /** EMF asks for the id of an element as it is added, when it may not have its name yet. */
  @Override
  protected void attachedHelper(EObject element) {
    attaching = true;
    super.attachedHelper(element);
    attaching = false;
  }

  private static boolean needsId(EObject element) {
    return element instanceof Arc || element instanceof NamedElement && !(element instanceof Study);
  }

  private String freshId(EObject element) {
    String word = NOT_IN_ID.matcher(Names.of(element).replace("->", "-")).replaceAll("_");
    String stem =
        (word.isEmpty() || !Character.isLetter(word.charAt(0)) ? "_" : "")
            + word.codePoints()
                .limit(LONGEST_ID)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append);
    String id =
        getIDToEObjectMap().containsKey(stem) ? stem + "." + Names.kind(element.eClass()) : stem;
    while (getIDToEObjectMap().containsKey(id)) {
      id = stem + "." + (suffixes.merge(stem, 1, Integer::sum) + 1);
    }
    return id;
  }

  /** Only ids that were written count; a search of the whole study for any other would be slow. */
  @Override
  protected EObject getEObjectByID(String id) {
    return getIDToEObjectMap().get(id);
  }

  @Override
  public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    try {
      super.doLoad(in, options);
    } catch (StudyException refused) {
      throw new IOException(refused.getMessage(), refused);
    } catch (IOException failure) {
      StudyException damaged =
          SafeXml.explain(failure.getCause() instanceof SAXException parse ? parse : failure);
      throw new IOException(damaged.getMessage(), damaged);
    }
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    for (EObject root : getContents()) {
      if (root instanceof Study study) {
        // Saving is no edit, so no listener hears of it.
        study.eSetDeliver(false);
        study.setFormatVersion(Sojourn.FORMAT_VERSION);
        study.setPlugins(Needs.of(study));
        study.eSetDeliver(true);
      }
    }
    getAllContents().forEachRemaining(StudyResource::checkText);
    setEncoding("UTF-8");
    super.doSave(out, options);
  }

  private static void checkText(EObject element) {
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      if (element.eGet(attribute) instanceof String text
          && !text.codePoints().allMatch(StudyResource::fitsXml)) {
        throw new StudyException(
            element,
            "its " + attribute.getName() + " holds a control character, which a study file cannot",
            "Remove that character.");
      }
    }
  }

  private static boolean fitsXml(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || c >= ' ' && c < 0xD800
        || c >= 0xE000 && c < 0xFFFE
        || c > 0xFFFF;
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected SAXParser makeParser() throws SAXException {
        return SafeXml.parser();
      }

      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new StudyHandler(resource, helper, options, lines);
      }
    };
  }
}
