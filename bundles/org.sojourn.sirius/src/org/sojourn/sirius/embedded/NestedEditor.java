package org.sojourn.sirius.embedded;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.query.DRepresentationQuery;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager;
import org.eclipse.sirius.ui.business.api.session.SessionEditorInput;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.DRepresentationDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.sojourn.model.Element;

/** One of Sirius's editors in a control of ours, on a representation that lives as long. */
final class NestedEditor {
  private static final String DIAGRAM_EDITOR =
      "org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID";
  private static final String TABLE_EDITOR = "org.eclipse.sirius.table.ui.CrossTableEditorID";

  private final Attachment attachment;
  private final DRepresentation representation;
  private final IEditorPart editor;

  /** Adds one control to the parent, with a new representation of that kind. */
  NestedEditor(
      Composite parent, IEditorSite outer, Attachment attachment, String kind, Element subject) {
    this.attachment = attachment;
    representation = attachment.representations().create(kind, subject);
    EObject shown = representation;
    if (representation instanceof DDiagram diagram) {
      Diagram notation = SiriusGMFHelper.getGmfDiagram(diagram);
      // Sirius would arrange a new diagram as its editor opens. The mark for that has no API.
      diagram
          .eAdapters()
          .removeIf(mark -> mark.getClass().getSimpleName().equals("NotYetOpenedDiagramAdapter"));
      SiriusLayoutDataManager.INSTANCE.removeLayoutViews(notation);
      shown = notation;
    }
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    try {
      editor = instantiate(representation instanceof DDiagram ? DIAGRAM_EDITOR : TABLE_EDITOR);
      NestedSite site = NestedSite.inside(outer, editor);
      editor.init(
          site,
          new SessionEditorInput(
              EcoreUtil.getURI(shown), EcoreUtil.getURI(descriptor()), kind, attachment.session()));
      editor.createPartControl(holder);
      holder.addListener(SWT.Dispose, event -> close(site));
    } catch (CoreException failure) {
      throw new IllegalStateException(failure.getMessage(), failure);
    }
  }

  IEditorPart editor() {
    return editor;
  }

  private DRepresentationDescriptor descriptor() {
    return new DRepresentationQuery(representation).getRepresentationDescriptor();
  }

  private void close(NestedSite site) {
    editor.dispose();
    site.dispose();
    Optional.ofNullable(descriptor())
        .ifPresent(
            descriptor ->
                attachment.change(
                    () ->
                        DialectManager.INSTANCE.deleteRepresentation(
                            descriptor, attachment.session())));
  }

  private static IEditorPart instantiate(String id) throws CoreException {
    return (IEditorPart)
        Arrays.stream(
                Platform.getExtensionRegistry()
                    .getConfigurationElementsFor("org.eclipse.ui.editors"))
            .filter(declared -> id.equals(declared.getAttribute("id")))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("Sirius has no editor " + id))
            .createExecutableExtension("class");
  }
}
