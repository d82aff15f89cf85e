"""LTI 1.3: launches from an LMS, Deep Linking, and marks back to its gradebook."""
