# Awkward names and forms.

string GREETING="a # b"
uint64 ALL=18446744073709551615
string<=3[<=2] names
wstring<=4 wide
std_msgs/String[] default
float32 depth 1.5  # below the keel [m]
