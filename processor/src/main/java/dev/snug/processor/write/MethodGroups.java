package dev.snug.processor.write;

import dev.snug.processor.api.Api;
import dev.snug.processor.api.Collecting;
import dev.snug.processor.api.ComponentMethods;
import dev.snug.processor.api.Construction;
import dev.snug.processor.api.KeyQueries;
import dev.snug.processor.api.ObjectMethods;
import dev.snug.processor.api.Serialization;
import dev.snug.processor.api.SetMethods;
import dev.snug.processor.api.SnapshotMethods;
import dev.snug.processor.api.Traversal;
import dev.snug.processor.api.json.GsonSupport;
import dev.snug.processor.api.json.JacksonReader;
import dev.snug.processor.api.map.BulkMapMethods;
import dev.snug.processor.api.map.Cursors;
import dev.snug.processor.api.map.MapMethods;
import dev.snug.processor.api.map.MapParts;
import dev.snug.processor.api.map.ObjectValueMethods;
import dev.snug.processor.api.map.PrimitiveValueMethods;
import dev.snug.processor.api.map.TopKeys;
import dev.snug.processor.api.multi.Multimap;
import dev.snug.processor.api.multi.MultimapConstruction;
import dev.snug.processor.api.multi.MultimapSerialization;
import dev.snug.processor.api.multi.MultimapSnapshots;
import dev.snug.processor.api.multi.MultimapViews;
import dev.snug.processor.api.multi.PairQueries;
import dev.snug.processor.api.multi.PairRemovals;
import dev.snug.processor.api.multi.PairTraversal;
import dev.snug.processor.api.multi.Puts;
import dev.snug.processor.api.multi.ValueSorting;
import dev.snug.processor.api.sequence.DequeMethods;
import dev.snug.processor.api.sequence.ElementMethods;
import dev.snug.processor.api.sequence.InsertionMethods;
import dev.snug.processor.api.sequence.ListComponents;
import dev.snug.processor.api.sequence.ListMethods;
import dev.snug.processor.api.sequence.QueueMethods;
import dev.snug.processor.api.sequence.SortedMethods;
import dev.snug.processor.api.view.Iterators;
import dev.snug.processor.api.view.ReadOnlyView;
import dev.snug.processor.api.view.SliceView;
import dev.snug.processor.api.view.UnboxedArguments;
import dev.snug.processor.api.view.ViewMethods;

/** Says which groups of public methods a container has, and in which order. */
final class MethodGroups {
  private MethodGroups() {}

  /** Adds the whole public API to a container's members. */
  static void declare(Api api) {
    Construction.declare(api);
    KeyQueries.declare(api);
    if (api.isMap()) {
      MapMethods.declare(api);
      if (api.hasPrimitiveValues()) {
        PrimitiveValueMethods.declare(api);
      } else {
        ObjectValueMethods.declare(api);
      }
      BulkMapMethods.declare(api);
      MapParts.declare(api);
      TopKeys.declare(api);
    } else if (api.allowsDuplicates()) {
      ElementMethods.declare(api);
      Iterators.declare(api);
    } else {
      SetMethods.declare(api);
      Iterators.declare(api);
    }
    if (Cursors.exist(api)) {
      Cursors.declare(api);
    }
    Collecting.declare(api);
    UnboxedArguments.declare(api);
    ComponentMethods.declare(api);
    ListComponents.declare(api);
    Traversal.declare(api);
    switch (api.spec.order()) {
      case NONE -> {}
      case INSERTION -> InsertionMethods.declare(api);
      case SORTED -> SortedMethods.declare(api);
      case LIST -> ListMethods.declare(api);
      case DEQUE -> DequeMethods.declare(api);
      case HEAP -> QueueMethods.declare(api);
    }
    new SnapshotMethods(api).declare();
    SliceView.declare(api);
    ViewMethods.declare(api);
    ReadOnlyView.declare(api);
    ObjectMethods.declare(api);
    Serialization.declare(api);
    JacksonReader.declare(api);
    GsonSupport.declare(api);
  }

  /** Does the same for a multimap. */
  static void declare(Multimap multimap) {
    MultimapConstruction.declare(multimap);
    PairQueries.declare(multimap);
    Puts.declare(multimap);
    PairRemovals.declare(multimap);
    PairTraversal.declare(multimap);
    ValueSorting.declare(multimap);
    MultimapSnapshots.declare(multimap);
    MultimapViews.declare(multimap);
    MultimapSerialization.declare(multimap);
    JacksonReader.declare(multimap.api);
    GsonSupport.declare(multimap.api);
  }
}
