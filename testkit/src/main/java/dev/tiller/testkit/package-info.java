/**
 * What Tiller's own tests share. {@link dev.tiller.testkit.Needs} finds peers and data or skips the test, and {@link
 * dev.tiller.testkit.Child} runs a process. Any thread may call them. Not part of the product.
 */
@NullMarked
package dev.tiller.testkit;

import org.jspecify.annotations.NullMarked;
