<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sojourn.ui.editor.study" name="Sojourn study" icon="platform:/plugin/org.sojourn.model.edit/icons/study.svg"
        class="org.sojourn.ui.editor.internal.StudyEditor"/>
  </extension>
</plugin>
