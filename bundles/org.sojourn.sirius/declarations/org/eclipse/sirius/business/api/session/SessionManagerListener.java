package org.eclipse.sirius.business.api.session;

public interface SessionManagerListener {
  class Stub {
    public native void notifyAddSession(Session session);
  }
}
