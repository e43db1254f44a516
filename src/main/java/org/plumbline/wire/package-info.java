/** The formats on the topics: frames in JSON or Protobuf, and every other message in JSON. */
package org.plumbline.wire;
