package org.sojourn.model.edit;

import java.util.Collection;
import java.util.MissingResourceException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.sojourn.model.Element;

/** Gives any EMF-based tree or table the labels and icons of a study's elements. */
public final class StudyItems extends ReflectiveItemProviderAdapterFactory {
  public StudyItems() {
    reflectiveItemProviderAdapter =
        new ReflectiveItemProvider(this) {
          @Override
          public String getText(Object element) {
            return Labels.name((EObject) element);
          }

          @Override
          public Object getImage(Object element) {
            return Labels.icon((EObject) element);
          }

          @Override
          public Collection<?> getChildren(Object element) {
            return ((EObject) element)
                .eContents().stream().filter(Element.class::isInstance).toList();
          }

          @Override
          public boolean hasChildren(Object element) {
            return !getChildren(element).isEmpty();
          }

          /** GMF asks for the texts that generated providers have, by keys like _UI_State_type. */
          @Override
          public String getString(String key) {
            try {
              return super.getString(key);
            } catch (MissingResourceException notGenerated) {
              return key.replaceFirst(".*_([^_]+)_[^_]+", "$1");
            }
          }
        };
  }
}
