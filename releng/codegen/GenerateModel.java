import java.io.File;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's generator outside Eclipse: {@code GenerateModel FILE.genmodel FOLDER}. */
public final class GenerateModel {
  private GenerateModel() {}

  public static void main(String[] arguments) {
    GenModelPackage.eINSTANCE.eClass();
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI file = URI.createFileURI(new File(arguments[0]).getAbsolutePath());
    GenModel model = (GenModel) resources.getResource(file, true).getContents().get(0);
    // The .genmodel lists packages only; this fills in their classes.
    model.reconcile();
    model.setCanGenerate(true);
    model.setValidateModel(true);
    check(model.diagnose());

    URI folder = URI.createFileURI(new File(arguments[1]).getAbsolutePath() + "/");
    EcorePlugin.getPlatformResourceMap().put(model.getModelPluginID(), folder);
    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(model);
    check(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
  }

  private static void check(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      print(diagnostic, "");
      System.exit(1);
    }
  }

  private static void print(Diagnostic diagnostic, String indent) {
    System.err.println(indent + diagnostic.getMessage());
    diagnostic.getChildren().forEach(child -> print(child, indent + "  "));
  }
}
