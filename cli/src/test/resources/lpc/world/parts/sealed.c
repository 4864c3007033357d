nomask string query_name() { return "sealed"; }
