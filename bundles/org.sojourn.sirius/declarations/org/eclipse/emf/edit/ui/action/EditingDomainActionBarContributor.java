package org.eclipse.emf.edit.ui.action;

import org.eclipse.ui.part.EditorActionBarContributor;

public class EditingDomainActionBarContributor extends EditorActionBarContributor {}
