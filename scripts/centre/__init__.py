"""The health centre: the registry, the receiver, alerts and sheets (docs/guides/receiver.md)."""
