package org.penumbra.model;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.DecoratorAdapterFactory;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IItemProviderDecorator;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemProviderDecorator;
import org.penumbra.model.hybridnet.provider.HybridNetEditPlugin;
import org.penumbra.model.hybridnet.provider.HybridNetItemProviderAdapterFactory;

/** The generated EMF.Edit providers, with labels and icons that a modeler can tell apart. */
public final class NetItemProviders extends DecoratorAdapterFactory
    implements ComposeableAdapterFactory {
  /** Creates a factory, to be disposed when its views close. */
  public NetItemProviders() {
    super(new HybridNetItemProviderAdapterFactory());
  }

  @Override
  protected IItemProviderDecorator createItemProviderDecorator(Object target, Object type) {
    return new Labelled(this);
  }

  private static final class Labelled extends ItemProviderDecorator
      implements Adapter,
          IEditingDomainItemProvider,
          IStructuredItemContentProvider,
          ITreeItemContentProvider,
          IItemLabelProvider,
          IItemPropertySource {
    Labelled(NetItemProviders factory) {
      super(factory);
    }

    @Override
    public Notifier getTarget() {
      return null;
    }

    @Override
    public void setTarget(Notifier target) {
      // The decorated provider is the one that listens to the model.
    }

    @Override
    public String getText(Object object) {
      return NetLabels.text((EObject) object);
    }

    @Override
    public Object getImage(Object object) {
      String base = HybridNetEditPlugin.INSTANCE.getBaseURL().toString();
      return URI.createURI(base + "icons/" + NetLabels.iconName((EObject) object) + ".png");
    }
  }
}
