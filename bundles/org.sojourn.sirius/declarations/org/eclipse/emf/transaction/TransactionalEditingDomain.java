package org.eclipse.emf.transaction;

import org.eclipse.emf.edit.domain.EditingDomain;

public interface TransactionalEditingDomain extends EditingDomain {}
