package org.penumbra.sirius;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint, for which Sirius has no extension point. */
public final class Activator implements BundleActivator {
  private Runnable unregister = () -> {};

  @Override
  public void start(BundleContext context) {
    if (Sirius.isInstalled()) {
      unregister = Sirius.register("org.penumbra.sirius/description/hybridnet.odesign");
    }
  }

  @Override
  public void stop(BundleContext context) {
    unregister.run();
  }
}
