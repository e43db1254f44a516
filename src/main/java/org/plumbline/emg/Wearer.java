package org.plumbline.emg;

import java.util.function.Consumer;
import org.plumbline.domain.Output;
import org.plumbline.domain.Person;
import org.plumbline.model.Models;

/** Whose signals these are, the models in use at the moment, and where findings go. */
public record Wearer(Person person, Models models, Consumer<Output> out) {}
