package org.plumbline.monitor;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Device;
import org.plumbline.domain.Output;
import org.plumbline.domain.Person;
import org.plumbline.model.Models;

/**
 * What the driver knows at the time of a call, and where the output goes.
 *
 * @param registry gives a device's entry by its id, or null if it has none
 */
public record Context(
    Person person,
    Function<String, @Nullable Device> registry,
    Models models,
    Consumer<Output> out) {}
