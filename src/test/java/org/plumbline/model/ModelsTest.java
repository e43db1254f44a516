package org.plumbline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plumbline.domain.Placement.CHEST;
import static org.plumbline.domain.Placement.SHANK;
import static org.plumbline.domain.Placement.WAIST;
import static org.plumbline.model.ModelTask.ACTIVITY;
import static org.plumbline.model.ModelTask.MOVEMENT;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Placement;

/** Which model is used where. */
class ModelsTest {
  private final Model trunk = model(ACTIVITY, "a", CHEST, WAIST);

  @Test
  void aNewModelTakesOverOnlyWhereItFits() {
    Model waist = model(ACTIVITY, "c", WAIST);
    Models before = Models.NONE.with(trunk);
    Models after = before.with(waist);

    assertThat(after.find(ACTIVITY, WAIST)).contains(waist);
    assertThat(after.find(ACTIVITY, CHEST)).contains(trunk);
    assertThat(after.find(ACTIVITY, SHANK)).isEmpty();
    assertThat(after.find(ModelTask.SWAY, WAIST)).isEmpty();
    assertThat(before.find(ACTIVITY, WAIST)).contains(trunk);
  }

  @Test
  void aModelThatCanNoLongerBeChosenIsDropped() {
    Model anywhere = model(ACTIVITY, "c");

    assertThat(Models.NONE.with(trunk).with(anywhere).all()).containsExactly(anywhere);
    assertThat(Models.NONE.with(anywhere).with(trunk).all()).containsExactly(trunk, anywhere);
  }

  @Test
  void movementModelsForOtherChannelsStaySideBySide() {
    Model first = model(MOVEMENT, "a");
    Model second = model(MOVEMENT, "c");

    assertThat(Models.NONE.with(first).with(second).with(first).forTask(MOVEMENT))
        .containsExactly(first, second);
  }

  @Test
  void soDoThoseOfTwoWearers() {
    List<Part> parts = model(MOVEMENT, "a").parts();
    Model hers = Model.of(MOVEMENT, Set.of(), Map.of("wearer", "p1"), parts);
    Model his = Model.of(MOVEMENT, Set.of(), Map.of("wearer", "p2"), parts);

    assertThat(Models.NONE.with(hers).with(his).forTask(MOVEMENT)).containsExactly(his, hers);
  }

  @Test
  void theDefaultsAreReadOnceAndLeaveSwayToTheRule() {
    assertThat(Models.defaults()).isSameAs(Models.defaults());
    assertThat(Models.defaults().forTask(ModelTask.SWAY)).isEmpty();
  }

  @Test
  void aPartFindsItsInputsByNameOrSaysWhichIsMissing() {
    assertThat(trunk.main().columnsIn(List.of("b", "z", "a"))).containsExactly(2, 0);
    assertThatThrownBy(() -> trunk.main().columnsIn(List.of("a")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'b'");
  }

  private static Model model(ModelTask task, String firstInput, Placement... placements) {
    Trees trees = EveryKind.stump(Trees.leaf(0));
    Part part = new Part("only", "", List.of(firstInput, "b"), 1, EveryKind.LABELS, trees);
    return Model.of(task, Set.of(placements), Map.of(), List.of(part));
  }
}
