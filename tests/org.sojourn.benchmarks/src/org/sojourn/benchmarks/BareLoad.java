package org.sojourn.benchmarks;

import java.io.IOException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.sojourn.model.StudyPackage;

/** The reference for start-up: a JVM that only loads a study with EMF. */
public final class BareLoad {
  private BareLoad() {}

  /** Takes the file. */
  public static void main(String[] arguments) throws IOException {
    EPackage.Registry.INSTANCE.put(StudyPackage.eNS_URI, StudyPackage.eINSTANCE);
    new XMIResourceImpl(URI.createFileURI(arguments[0])).load(null);
  }
}
