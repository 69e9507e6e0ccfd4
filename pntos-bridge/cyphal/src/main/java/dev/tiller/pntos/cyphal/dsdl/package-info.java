/**
 * Describes a DSDL data type to Tiller. Write a {@link DsdlCodec} from the definition's fields, in their order, and name it
 * in a {@link MessageType} or a {@link ServiceType}. Types and codecs are immutable and may be shared between threads;
 * a reader or writer serves one payload on one thread.
 */
@NullMarked
package dev.tiller.pntos.cyphal.dsdl;

import org.jspecify.annotations.NullMarked;
